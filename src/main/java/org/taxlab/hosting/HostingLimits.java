package org.taxlab.hosting;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits on who is let in. The first two get their defaults from {@link MemoryPlan}.
 *
 * @param sessions visitors at once
 * @param tabMemory what all open tabs may hold together
 * @param tabsPerVisitor tabs that one of them may have open
 * @param requestSize the largest request; a little above the largest table, pasted or uploaded
 */
@ConfigurationProperties("taxlab.web")
record HostingLimits(
    int sessions,
    DataSize tabMemory,
    @DefaultValue("16") int tabsPerVisitor,
    @DefaultValue("16MB") DataSize requestSize) {}
