package org.parabb.cli.report;

import java.util.Comparator;
import java.util.List;
import org.parabb.parallel.runtime.Profile;

/** What each separator or each heuristic achieved and what it cost, the costliest first. */
enum TechniqueTable {
  SEPARATORS("Separators", "separator", "A success is a call that proposed a cut."),
  HEURISTICS("Heuristics", "heuristic", "A success is a call that found a better solution.");

  private final String title;
  private final String noun;
  private final String note;

  TechniqueTable(String title, String noun, String note) {
    this.title = title;
    this.noun = noun;
    this.note = note;
  }

  void draw(Markup page, List<Profile.Technique> techniques) {
    List<Profile.Technique> called =
        techniques.stream()
            .filter(technique -> technique.calls() > 0)
            .sorted(Comparator.comparingLong(Profile.Technique::ticks).reversed())
            .toList();
    if (called.isEmpty()) {
      Card.empty(page, title, "No " + noun + " was called.");
      return;
    }
    page.element("h2", title).open("table");
    Card.titles(
        page,
        this == SEPARATORS
            ? List.of("Name", "Calls", "Successes", "Cuts", "Work", "")
            : List.of("Name", "Calls", "Successes", "Work", ""));
    for (Profile.Technique technique : called) {
      drawRow(page, technique, called.get(0).ticks());
    }
    page.close();
    Card.note(page, note + " A unit of work is about a second.");
  }

  private void drawRow(Markup page, Profile.Technique technique, long mostTicks) {
    page.open("tr", "class", technique.successes() > 0 ? "fruitful" : "fruitless");
    page.element("td", technique.name());
    page.element("td", Figures.count(technique.calls()));
    page.element("td", Figures.count(technique.successes()));
    if (this == SEPARATORS) {
      page.element("td", Figures.count(technique.cuts()));
    }
    page.element("td", Figures.work(technique.ticks()));
    Card.bar(page, (double) technique.ticks() / (double) Math.max(1, mostTicks));
    page.close();
  }
}
