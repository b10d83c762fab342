package org.gridwork.samples.showcase;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.util.List;

/** Questions about Gridwork. */
@Named
@ApplicationScoped
public class Faq {
    /** A question with its answer. */
    public record Entry(String question, String answer) {}

    public List<Entry> getEntries() {
        return List.of(
                new Entry("Does it need JavaScript?", "No. Every command is a submit button in an ordinary form."),
                new Entry("What if the row is gone when I click?", "No listener runs, and the control tells you so."),
                new Entry(
                        "Does it change my list?",
                        "Never. It sorts a copy, and removing a row is your listener's job."),
                new Entry(
                        "What do I add to my application?", "Two jars. There is no servlet, filter or configuration."));
    }
}
