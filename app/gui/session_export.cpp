// The part of Session that writes plots, pictures, films and run folders.

#include <fmt/format.h>
#include "gui/session.hpp"
#include "gui/view_export.hpp"
#include "record/recording_file.hpp"
#include "report/svg_plot.hpp"

namespace workcell {
namespace {

Interval plottedTimes(const Document& document) {
  const Interval zoom = document.plots.zoom.value_or(Interval{0, kInfinity});
  return {std::min(zoom.low, document.end()), std::min(zoom.high, document.end())};
}

/// A copy, since the document may grow or go while another thread draws it.
std::shared_ptr<const ExportedView> exportedView(const Document& document, const Overlays& overlays) {
  return std::make_shared<ExportedView>(ExportedView{document.recording, document.scene, document.lastView(),
                                                     document.moment(), overlays, document.hidden, document.followed,
                                                     !document.failureDismissed});
}

}  // namespace

void Session::askToExportSignals(const std::string& ending) {
  const auto write = [this, ending](const Path& file) {
    const Interval times = plottedTimes(*document);
    attempt([&] {
      const std::vector<size_t> channels = document->plots.shown(document->recording);
      writeFile(file, ending == ".csv" ? signalsCsv(document->recording, channels, times)
                                       : signalsSvg(document->recording, channels, times, settings.limits));
      status = "Wrote " + file.string();
    });
  };
  files.ask({"Export the plotted signals", {ending}, "signals" + ending, write});
}

void Session::askToSaveRun() {
  // The run itself, which an edit on disk would otherwise end while its name is being typed.
  const auto save = [this, complete = document](const Path& folder) {
    complete->run->save(background, folder, [this, folder] { status = "Wrote " + folder.string(); });
  };
  files.ask({"Save the run as a folder", {}, "run", save, isRunFolder});
}

void Session::askToSavePicture() {
  const auto write = [this](const Path& file) {
    status = "Drawing " + file.string();
    background.start([this, file, view = exportedView(*document, settings.overlays)](const std::stop_token&) {
      writeViewPicture(file, *view);
      background.post([this, file] { status = "Wrote " + file.string(); });
    });
  };
  files.ask({"Save a picture of the view", {".png"}, "view.png", write});
}

void Session::askToSaveFilm() {
  const auto write = [this](const Path& file) {
    filming = std::stop_source();
    const double speed = std::min(document->playback.speed, kPlaybackSpeeds[kPlaybackSpeeds.size() - 2]);
    background.start([this, file, speed, cancel = filming.get_token(), times = plottedTimes(*document),
                      view = exportedView(*document, settings.overlays)](const std::stop_token& quit) {
      const auto end = [this](const std::string& words) {
        background.post([this, words] {
          filming = std::stop_source(std::nostopstate);
          status = words;
        });
      };
      try {
        writeViewFilm(file, *view, times, speed, [&](double done) {
          background.post([this, done] { status = fmt::format("Filming: {:.0f}%. Export stops it.", 100 * done); });
          return !cancel.stop_requested() && !quit.stop_requested();
        });
      } catch (const std::exception&) {
        end("");
        throw;
      }
      end("Wrote " + file.string());
    });
  };
  files.ask({"Save a film of the view, as .mp4 or .gif", {".mp4", ".gif"}, "run.mp4", write});
}

}  // namespace workcell
