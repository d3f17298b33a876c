import type MarkdownIt from "markdown-it" with { "resolution-mode": "import" };

export function loadMarkdownIt(): typeof MarkdownIt;
