package org.taxlab.classroom;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * Limits on classes.
 *
 * @param keep how long after it is made a class is deleted
 * @param perLecturer classes made by one browser
 * @param total classes of all lecturers
 * @param students in one class
 * @param exercises in one class
 * @param size of one class's exercises
 * @param wrongCodesPerBrowser in ten minutes
 * @param wrongCodesPerAddress in ten minutes
 */
@ConfigurationProperties("taxlab.classes")
public record ClassLimits(
    @DefaultValue("180d") Duration keep,
    @DefaultValue("20") int perLecturer,
    @DefaultValue("500") int total,
    @DefaultValue("300") int students,
    @DefaultValue("40") int exercises,
    @DefaultValue("1MB") DataSize size,
    @DefaultValue("10") int wrongCodesPerBrowser,
    @DefaultValue("300") int wrongCodesPerAddress) {}
