import { commentMemory } from "../comments/comment-memory.js";
import { hideComment } from "../comments/hide-comment.js";
import type { OutputType } from "../declare.js";
import { closeDiscussion } from "../discussions/close-discussion.js";
import { createDiscussion } from "../discussions/create-discussion.js";
import { updateDiscussion } from "../discussions/update-discussion.js";

export const types: OutputType[] = [
  hideComment,
  commentMemory,
  createDiscussion,
  updateDiscussion,
  closeDiscussion,
];
