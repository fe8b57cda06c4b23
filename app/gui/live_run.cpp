#include "gui/live_run.hpp"

#include <chrono>
#include <condition_variable>
#include <utility>

#include "gui/temporary_folder.hpp"
#include "render/recording_picture.hpp"
#include "report/run_folder.hpp"
#include "simulation/scene_as_run.hpp"
#include "simulation/simulation.hpp"

namespace workcell {
namespace {

constexpr std::chrono::milliseconds kReportEvery{150};

}  // namespace

class LiveRun::Job final : public SampleSink {
 public:
  Job(Background& background, Receiver receive, std::shared_ptr<PendantLine> pendant)
      : background_(background),
        receive_(std::move(receive)),
        pendant_(std::move(pendant)),
        horizon_(pendant_ ? pendant_->takeover.time : kInfinity) {}

  void start(const RunHeader& header) override { progress_.header = header; }
  void add(const Sample& sample) override { progress_.samples.push_back(sample); }

  void run(const std::function<Scene()>& load) {
    try {
      scene_ = std::make_shared<const Scene>(load());
      simulate();
    } catch (const std::exception& error) {
      progress_.error = error.what();
      progress_.complete = true;
      report();
    }
  }

  void setHorizon(double time) {
    const std::scoped_lock lock(mutex_);
    horizon_ = time;
    changed_.notify_one();
  }

  void stop() { setHorizon(-kInfinity); }

  void save(const Path& target) const {
    copyRunFolder(folder_.value().path(), target);
    writeRunReport(target, recordingJpeg, sceneAsRun);
  }

 private:
  void simulate() {
    RunFolder files(folder_.emplace().path());
    Simulation simulation(*scene_, {this, &files});
    auto reportedAt = std::chrono::steady_clock::now();
    while (step(simulation)) {
      const auto now = std::chrono::steady_clock::now();
      if (progress_.samples.empty() || (now < reportedAt + kReportEvery && simulation.time() < horizon_)) continue;
      describe(simulation);
      report();
      reportedAt = now;
      if (!waitForHorizon(simulation.time())) return;
    }
    describe(simulation);
    files.finish(progress_.summary);
    progress_.complete = true;
    report();
  }

  bool step(Simulation& simulation) {
    if (pendant_ && operator_ == nullptr && simulation.time() >= pendant_->takeover.time) {
      operator_ = &simulation.takeOver(pendant_->takeover.robot);
    }
    if (operator_ != nullptr) pendant_->deliver(*operator_);
    return simulation.step();
  }

  void describe(const Simulation& simulation) {
    progress_.summary = simulation.summary();
    if (operator_ != nullptr) progress_.pendant = operator_->display();
  }

  /// False if the run is no longer wanted.
  bool waitForHorizon(double time) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return horizon_ > time || horizon_ < 0; });
    return horizon_ >= 0;
  }

  void report() {
    progress_.scene = scene_;
    background_.post([receive = receive_, progress = std::exchange(progress_, {})] { receive(progress); });
  }

  Background& background_;
  Receiver receive_;
  std::shared_ptr<PendantLine> pendant_;
  Teleoperator* operator_ = nullptr;
  std::shared_ptr<const Scene> scene_;
  std::optional<TemporaryFolder> folder_;
  RunProgress progress_;

  std::mutex mutex_;
  std::condition_variable changed_;
  std::atomic<double> horizon_;
};

LiveRun::LiveRun(Background& background, std::function<Scene()> load, Receiver receive,
                 std::shared_ptr<PendantLine> pendant)
    : job_(std::make_shared<Job>(background, std::move(receive), std::move(pendant))) {
  background.start([job = job_, load = std::move(load)](const std::stop_token&) { job->run(load); });
}

LiveRun::~LiveRun() { job_->stop(); }

void LiveRun::runUntil(double time) { job_->setHorizon(time); }

void LiveRun::save(Background& background, const Path& folder, const Background::Action& done) const {
  background.start([&background, job = job_, folder, done](const std::stop_token&) {
    job->save(folder);
    background.post(done);
  });
}

}  // namespace workcell
