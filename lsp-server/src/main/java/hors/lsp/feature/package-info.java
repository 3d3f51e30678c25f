/** One small class for each request, which puts a model's answer in the protocol's terms. */
@NullMarked
package hors.lsp.feature;

import org.jspecify.annotations.NullMarked;
