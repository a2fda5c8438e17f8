package org.bankwatch.app.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bankwatch.app.paging.SystemPaging;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.messages.Named;

/** Outages, halts and doubts about calendars. */
record NoticeRoutes(OutputView view, Subjects subjects) {
  record NoticeRow(String system, Named kind, String subject, String message) {}

  ResultTable<NoticeRow> list(Query query) {
    Optional<String> wanted = query.text("system").map(subjects::system);
    List<NoticeRow> rows = new ArrayList<>();
    for (SystemPaging paging :
        SystemPaging.all(view.banks(), List.of(), view.now(), view.staleAfter())) {
      String system = paging.system();
      if (wanted.map(system::equals).orElse(true)) {
        paging
            .outage()
            .ifPresent(it -> rows.add(new NoticeRow(system, it.cause(), system, it.message())));
        paging
            .notices()
            .forEach(it -> rows.add(new NoticeRow(system, it.kind(), it.subject(), it.message())));
      }
    }
    return new ResultTable<>(rows)
        .column("system", NoticeRow::system)
        .column("kind", NoticeRow::kind)
        .column("subject", NoticeRow::subject)
        .column("message", NoticeRow::message);
  }
}
