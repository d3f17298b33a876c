export const indent = (text, prefix = "  ") => text.trimEnd().replace(/^/gm, prefix);
