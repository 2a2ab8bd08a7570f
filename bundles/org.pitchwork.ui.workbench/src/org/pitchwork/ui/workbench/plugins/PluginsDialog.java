package org.pitchwork.ui.workbench.plugins;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.provisioning.Site;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.FlatButton;
import org.pitchwork.ui.kit.FlatButton.Kind;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;

/** Sites and their plugins. It is modeless, so that the emergency stop stays within reach. */
public final class PluginsDialog {
  private static final Point SIZE = new Point(760, 560);

  private final Desk desk;
  private final Provisioning provisioning;
  private final Shell shell;
  private final Text address;
  private final Composite sites;
  private final Table table;
  private final Label details;
  private final JobStrip jobs;

  private PluginsDialog(Shell parent, Desk desk, Provisioning provisioning) {
    this.desk = desk;
    this.provisioning = provisioning;
    shell = new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE);
    shell.setText("Plugins");
    shell.setData(this);
    GridLayoutFactory.fillDefaults().margins(16, 14).spacing(8, 8).applyTo(shell);
    Ui.paragraph(shell, "Sites", "heading");
    sites = Ui.wide(Ui.grid(shell, 2));
    Composite row = Ui.wide(Ui.grid(shell, 3));
    address = Ui.wide(Ui.input(row, "Site address"));
    address.setMessage("A folder, a zip file or an https: address");
    address.addListener(SWT.DefaultSelection, event -> addSite());
    new FlatButton(row, Kind.NORMAL, "add", "Add site").onPress(this::addSite);
    new FlatButton(row, Kind.NORMAL, "refresh", "Refresh").onPress(this::refresh);
    Ui.paragraph(shell, "Plugins", "heading");
    table = Ui.fill(Ui.table(shell, "Plugin list", 140, 130, 110, 200));
    Ui.headings(table, "Name", "State", "Version", "What it is");
    details = Ui.paragraph(shell, "", "muted");
    table.addListener(SWT.Selection, event -> describe());
    jobs = new JobStrip(shell, desk);
    buttons();
    Rectangle over = parent.getBounds();
    shell.setBounds(
        over.x + (over.width - SIZE.x) / 2,
        over.y + Math.max(80, (over.height - SIZE.y) / 2),
        SIZE.x,
        SIZE.y);
    shell.setMinimumSize(560, 440);
  }

  /** Opens the dialog, or brings it to the front. */
  public static void open(Shell parent, Desk desk, Provisioning provisioning) {
    PluginsDialog dialog =
        Stream.of(parent.getShells())
            .map(Shell::getData)
            .filter(PluginsDialog.class::isInstance)
            .map(PluginsDialog.class::cast)
            .findFirst()
            .orElseGet(() -> new PluginsDialog(parent, desk, provisioning));
    dialog.shell.open();
    dialog.refresh();
  }

  private void buttons() {
    Composite row = Ui.wide(Ui.grid(shell, 5));
    action(
        row,
        Kind.PRIMARY,
        "export",
        "Install",
        Listing::mayInstall,
        (listing, monitor) ->
            "Installed "
                + provisioning
                    .install(listing.offer().orElseThrow().site(), listing.feature().id(), monitor)
                    .feature()
                + ". It is in the lists now.");
    action(
        row,
        Kind.NORMAL,
        "refresh",
        "Update",
        Listing::mayUpdate,
        (listing, monitor) ->
            provisioning
                .update(listing.feature().id(), monitor)
                .map(now -> "Updated to " + now.feature() + ".")
                .orElse("There is no newer version."));
    action(
        row,
        Kind.NORMAL,
        "trash",
        "Remove",
        listing -> listing.installation().isPresent(),
        (listing, monitor) ->
            "Removed " + provisioning.remove(listing.feature().id()).feature() + ".");
    Ui.wide(Ui.label(row, "", ""));
    new FlatButton(row, Kind.NORMAL, "", "Close")
        .high(30)
        .onPress(() -> desk.later(shell, shell::close));
  }

  private void action(
      Composite row,
      Kind kind,
      String icon,
      String name,
      Predicate<Listing> possible,
      BiFunction<Listing, Monitor, String> work) {
    var button = new FlatButton(row, kind, icon, name).high(30);
    button.onPress(
        () ->
            chosen()
                .filter(possible)
                .ifPresent(listing -> change(monitor -> work.apply(listing, monitor))));
    desk.onFrame(
        button, () -> button.setEnabled(!jobs.isBusy() && chosen().filter(possible).isPresent()));
  }

  private void addSite() {
    String typed = address.getText();
    change(
        monitor -> {
          Site site = Site.parse(typed, false);
          provisioning.addSite(site, monitor);
          desk.later(address, () -> address.setText(""));
          return "Added " + site + ".";
        });
  }

  private void change(Function<Monitor, String> work) {
    jobs.tell("", false);
    jobs.start(
        work,
        words -> {
          jobs.tell(words, false);
          desk.session().journal().note("plugins", words);
          refresh();
        });
  }

  private void refresh() {

    var failures = new CopyOnWriteArrayList<String>();
    jobs.start(
        monitor -> {
          List<Site> known = provisioning.sites();
          desk.later(sites, () -> showSites(known));
          return Listing.all(provisioning, monitor, failures::add);
        },
        listings -> {
          show(listings);
          if (!failures.isEmpty()) {
            jobs.tell(String.join("\n", failures), true);
          }
        });
  }

  private void showSites(List<Site> known) {
    Ui.empty(sites);
    ((GridLayout) sites.getLayout()).verticalSpacing = 0;
    if (known.isEmpty()) {
      Ui.paragraph(sites, "Add a site to see its plugins.", "muted");
    }
    for (Site site : known) {
      Ui.wide(Ui.label(sites, site.toString(), ""));
      FlatButton.tool(
          sites,
          "close",
          "Forget " + site,
          () ->
              change(
                  monitor -> {
                    provisioning.removeSite(site);
                    return "Forgot " + site + ". What came from it stays installed.";
                  }));
    }
    shell.layout(true, true);
  }

  private void show(List<Listing> listings) {
    Optional<String> before = chosen().map(listing -> listing.feature().id());
    table.removeAll();
    for (Listing listing : listings) {
      var item = new TableItem(table, SWT.NONE);
      Feature feature = listing.feature();
      item.setData(listing);
      item.setImage(
          listing.installation().isEmpty()
              ? desk.look().icon("plugin", Tone.MUTED)
              : listing.problem().isEmpty()
                  ? desk.look().icon("check", Tone.GOOD)
                  : desk.look().icon("error", Tone.ERROR));
      item.setText(
          new String[] {
            feature.name(),
            listing.state(),
            feature.version().replaceFirst("^((\\d+\\.){2}\\d+).*", "$1"),
            feature.label()
          });
      if (before.equals(Optional.of(feature.id()))) {
        table.setSelection(item);
      }
    }
    describe();
  }

  private void describe() {
    Ui.say(details, chosen().map(Listing::details).orElse(""));
  }

  private Optional<Listing> chosen() {
    return Stream.of(table.getSelection()).map(item -> (Listing) item.getData()).findFirst();
  }
}
