import MarkdownIt from "markdown-it";

// GFM's "Disallowed Raw HTML" extension: https://github.github.com/gfm/#disallowed-raw-html-extension-
const DISALLOWED = /<(?=\/?(?:title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)\b)/gi;

export default {
  Issue: {
    // Only an outline of GitHub's rendering: it links no mentions or references.
    bodyHTML: ({ body }) =>
      new MarkdownIt({ html: true })
        .render(body)
        .replace(/<!--[^]*?-->/g, "")
        .replace(DISALLOWED, "&lt;"),
  },
  PullRequestReviewThread: { path: ({ comment }) => comment.path, line: ({ comment }) => comment.line },
};
