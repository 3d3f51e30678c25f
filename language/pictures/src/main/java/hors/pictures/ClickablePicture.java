package hors.pictures;

import java.util.Map;

/**
 * A picture, and what its boxes stand for, so that a view can act on a click.
 *
 * @param <T> what is drawn
 */
public record ClickablePicture<T>(Picture picture, Map<Box, T> subjects) {}
