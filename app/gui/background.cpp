#include "gui/background.hpp"

namespace workcell {

void Background::start(std::function<void(std::stop_token)> job) {
  const auto thread = threads_.emplace(threads_.end());
  *thread = std::jthread([this, thread, job = std::move(job)](const std::stop_token& stop) {
    try {
      job(stop);
    } catch (const std::exception&) {
      post([error = std::current_exception()] { std::rethrow_exception(error); });
    }
    post([this, thread] { threads_.erase(thread); });
  });
}

void Background::post(Action action) {
  {
    const std::scoped_lock lock(mutex_);
    posted_.push_back(std::move(action));
  }
  wake_();
}

bool Background::collect() {
  for (bool any = false;; any = true) {
    std::unique_lock lock(mutex_);
    if (posted_.empty()) return any;
    const Action action = std::move(posted_.front());
    posted_.pop_front();
    lock.unlock();
    action();
  }
}

}  // namespace workcell
