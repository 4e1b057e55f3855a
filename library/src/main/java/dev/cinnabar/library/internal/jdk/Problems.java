package dev.cinnabar.library.internal.jdk;

import java.io.FileNotFoundException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.NotLinkException;

/** Words the JDK's I/O exceptions as the operating system would. */
public final class Problems {
  private Problems() {}

  public static String describe(Exception failure) {
    if (failure instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return describe(wrapper.getCause());
    }
    if (failure instanceof FileSystemException ofFile) {
      return ofFile.getReason() == null ? byClass(ofFile) : ofFile.getReason();
    }
    String message = failure.getMessage();
    if (message == null || message.isEmpty()) {
      return failure.getClass().getSimpleName();
    }
    if (failure instanceof FileNotFoundException && message.endsWith(")")) {
      return message.substring(message.lastIndexOf('(') + 1, message.length() - 1);
    }
    return message;
  }

  private static String byClass(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "File exists";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    } else if (failure instanceof NotDirectoryException) {
      return "Not a directory";
    }
    return failure instanceof NotLinkException ? "Not a symbolic link" : failure.toString();
  }
}
