package org.bankwatch.producers.feed;

import java.nio.file.Path;
import java.time.Duration;
import org.bankwatch.datasets.dataset.ReadOptions;

/**
 * How to watch a folder.
 *
 * @param sentList where to remember which files were sent
 * @param settle how long a file must stay unchanged before it is read
 * @param addsSymbols whether prices of an unknown symbol add it to the monitor. A vendor's file may
 *     hold a whole market, which would swamp a system of banks
 */
public record FolderSettings(
    Path folder, Path sentList, Duration settle, boolean addsSymbols, ReadOptions reading) {}
