/** Reads the YAML files that users edit, and names the line of any mistake. */
@NullMarked
package org.bankwatch.engine.yaml;

import org.jspecify.annotations.NullMarked;
