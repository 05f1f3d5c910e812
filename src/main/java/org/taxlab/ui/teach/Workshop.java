package org.taxlab.ui.teach;

import com.vaadin.flow.spring.annotation.VaadinSessionScope;
import org.springframework.stereotype.Component;
import org.taxlab.jobs.RunService;
import org.taxlab.ui.library.VisitorLibrary;

/** What it takes to make an exercise. */
@Component
@VaadinSessionScope
record Workshop(Solver solver, RunService runs, VisitorLibrary library) {}
