package org.parabb.model.io.text;

/** Looks at the comments of a file. */
public interface CommentListener {
  /** Takes a comment without the character that opens it, and returns whether it was of use. */
  boolean offer(long line, byte[] bytes, int start, int end);
}
