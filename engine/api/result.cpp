#include <fmt/format.h>

#include <mutex>
#include <workcell/result.hpp>

#include "api/boundary.hpp"
#include "api/run_log.hpp"
#include "core/text.hpp"
#include "report/html/run_report.hpp"
#include "report/run_folder.hpp"
#include "report/summary_json.hpp"
#include "simulation/scene_as_run.hpp"

#if WORKCELL_GRAPHICS
#include "render/recording_picture.hpp"
#endif

namespace workcell::v1 {
namespace {

ReportPicture pictureForReport() {
#if WORKCELL_GRAPHICS
  return [](Recording recording) {
    static std::mutex mutex;  // the process has one table of OpenGL's functions
    const std::scoped_lock lock(mutex);
    return recordingJpeg(std::move(recording));
  };
#else
  return {};
#endif
}

}  // namespace

bool Result::passed() const { return log_->summary().passed; }
std::string Result::cause() const {
  return passed() ? "" : std::string(causeName(log_->summary().failure.value().cause));
}
std::string Result::message() const { return passed() ? "" : log_->summary().failure.value().message; }
double Result::cycleTime() const { return log_->summary().hasCycleTime() ? log_->summary().cycleTime : NAN; }
std::string Result::summary() const { return summaryJson(log_->summary()); }

std::string Result::report() const {
  Recording recording;
  log_->replay(recording);
  recording.summary = log_->summary();
  return runReportText(std::move(recording), pictureForReport());
}

std::vector<std::string> Result::columns() const {
  std::vector<std::string> names{"time"};
  for (const Channel& channel : log_->header().channels) names.push_back(channel.name);
  return names;
}

Vector Result::log(const std::string& column) const {
  const std::vector<std::string> names = columns();
  const size_t index = std::ranges::find(names, column) - names.begin();
  if (index == names.size()) throw InputError(fmt::format("the log has no '{}'{}", column, suggestion(column, names)));
  Vector values(std::ranges::count(log_->samples(), true, &Sample::regular));
  double* next = values.data();
  for (const Sample& sample : log_->samples()) {
    if (sample.regular) *next++ = index == 0 ? sample.time : sample.values[index - 1];
  }
  return values;
}

void Result::save(const std::filesystem::path& folder) const {
  translatingErrors([&] {
    RunFolder files(folder);
    log_->replay(files);
    files.finish(log_->summary());
    writeRunReport(folder, pictureForReport(), sceneAsRun);
  });
}

}  // namespace workcell::v1
