/** What the engine's stages pass to each other and to their host. */
@NullMarked
package org.bankwatch.engine;

import org.jspecify.annotations.NullMarked;
