package org.taxlab.ui.download;

import java.util.function.Supplier;

/**
 * A file to send to the browser.
 *
 * @param fileName from {@link org.taxlab.io.FileNames}; its extension sets the content type
 * @param content called outside the session lock, so it must not touch components
 */
public record Download(String fileName, Supplier<byte[]> content) {}
