#include "record/recording.hpp"

namespace workcell {

void Recording::Column::append(size_t sample, float value) {
  if (!values.empty() && values.back() == value) return;
  if (values.size() == 1) first = sample - 1;
  if (!values.empty()) values.resize(sample - first, values.back());
  values.push_back(value);
}

float Recording::Column::at(size_t sample) const {
  return values[std::min(std::max(sample, first) - first, values.size() - 1)];
}

template <class Item>
void Recording::Batches<Item>::append(size_t sample, std::span<const Item> batch) {
  starts.emplace_back(sample, items.size());
  items.insert(items.end(), batch.begin(), batch.end());
}

template <class Item>
std::span<const Item> Recording::Batches<Item>::at(size_t sample) const {
  const auto next = std::ranges::upper_bound(starts, sample, {}, &std::pair<size_t, size_t>::first);
  if (next == starts.begin()) return std::span(items).first(0);
  return std::span(items).first(next == starts.end() ? items.size() : next->second).subspan(std::prev(next)->second);
}

void Recording::start(const RunHeader& header) {
  *this = {};
  header_ = header;
  values_.resize(header.channels.size());
  lows_.resize(header.peakChannels);
  highs_.resize(header.peakChannels);
}

void Recording::add(const Sample& sample) {
  const size_t index = times_.size();
  times_.push_back(sample.time);
  for (size_t i = 0; i < values_.size(); ++i) values_[i].append(index, static_cast<float>(sample.values[i]));
  for (size_t i = 0; i < lows_.size(); ++i) {
    lows_[i].append(index, static_cast<float>(sample.low[i]));
    highs_[i].append(index, static_cast<float>(sample.high[i]));
  }
  bodies_.insert(bodies_.end(), sample.added.begin(), sample.added.end());
  tracks_.resize(bodies_.size());
  for (const int body : sample.removed) tracks_.at(body).removedAt = index;
  for (const auto& [body, pose] : sample.moved) {
    tracks_.at(body).keyframes.push_back(
        {static_cast<uint32_t>(index), pose.p.cast<float>(), Eigen::Quaterniond(pose.R).cast<float>()});
  }
  std::vector<Contact> contacts;
  contacts.reserve(sample.contacts.size());
  for (const auto& [point, force] : sample.contacts) contacts.push_back({point.cast<float>(), force.cast<float>()});
  if (!std::ranges::equal(contacts, contacts_.at(index))) contacts_.append(index, contacts);
  if (!sample.ink.empty()) ink_.append(index, sample.ink);
  if (!sample.marks.empty()) marks_.append(index, sample.marks);
  if (!sample.rays.empty()) rays_.append(index, sample.rays);
  for (const PlannedPath& path : sample.planned) paths_.emplace_back(index, path);
  cameras_.insert(cameras_.end(), sample.cameras.begin(), sample.cameras.end());
  shots_.insert(shots_.end(), sample.shots.begin(), sample.shots.end());
}

void Recording::keepOnlyBodies() {
  std::vector<CellBody> bodies = std::move(bodies_);
  *this = {};
  bodies_ = std::move(bodies);
}

size_t Recording::sampleAt(double time) const {
  return std::max<ptrdiff_t>(std::ranges::upper_bound(times_, time + 1e-9) - times_.begin() - 1, 0);
}

std::optional<size_t> Recording::findChannel(std::string_view name) const {
  const auto found = std::ranges::find(header_.channels, name, &Channel::name);
  if (found == header_.channels.end()) return std::nullopt;
  return found - header_.channels.begin();
}

double Recording::value(size_t channel, size_t sample) const { return values_[channel].at(sample); }

Recording::Span Recording::span(size_t channel, size_t sample) const {
  if (channel < lows_.size()) return {lows_[channel].at(sample), highs_[channel].at(sample)};
  return {values_[channel].at(sample), values_[channel].at(sample)};
}

std::optional<Pose> Recording::pose(size_t body, size_t sample) const {
  const Track& track = tracks_[body];
  const auto next = std::ranges::upper_bound(track.keyframes, sample, {}, &Keyframe::sample);
  if (next == track.keyframes.begin() || sample >= track.removedAt) return std::nullopt;
  const Keyframe& key = *std::prev(next);
  return Pose{key.rotation.cast<double>().normalized().toRotationMatrix(), key.position.cast<double>()};
}

std::vector<ContactForce> Recording::contacts(size_t sample) const {
  std::vector<ContactForce> forces;
  for (const auto& [point, force] : contacts_.at(sample))
    forces.push_back({point.cast<double>(), force.cast<double>()});
  return forces;
}

std::span<const InkSegment> Recording::ink(size_t sample) const {
  const std::span<const InkSegment> latest = ink_.at(sample);
  return {ink_.items.data(), latest.data() + latest.size()};
}

std::span<const Mark> Recording::marks(size_t sample) const {
  const std::span<const Mark> latest = marks_.at(sample);
  return {marks_.items.data(), latest.data() + latest.size()};
}

std::span<const LineSegment> Recording::rays(size_t sample) const { return rays_.at(sample); }

const CameraShot* Recording::shotAt(double time) const {
  const auto next = std::ranges::upper_bound(shots_, time + 1e-9, {}, &CameraShot::time);
  return next == shots_.begin() ? nullptr : &*std::prev(next);
}

std::vector<const PlannedPath*> Recording::plannedPaths(size_t sample) const {
  std::vector<const PlannedPath*> latest;
  for (const auto& entry : paths_) {
    if (entry.first > sample) break;
    std::erase_if(latest, [&](const PlannedPath* other) { return other->robot == entry.second.robot; });
    latest.push_back(&entry.second);
  }
  return latest;
}

}  // namespace workcell
