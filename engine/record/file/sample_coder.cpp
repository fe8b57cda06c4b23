#include "record/file/sample_coder.hpp"

namespace workcell::layout {
namespace {

constexpr size_t kMostContacts = 1'000'000;
constexpr size_t kNumbersPerContact = 6;

/// Each change is folded so that small ones of either sign are small; a 0 is followed by how many more there are.
void writeChanges(std::span<const double> numbers, std::vector<uint32_t>& last, WritingArchive& archive) {
  last.resize(numbers.size());
  const auto bitsAt = [&](size_t i) { return std::bit_cast<uint32_t>(static_cast<float>(numbers[i])); };
  for (size_t i = 0; i < numbers.size();) {
    const size_t first = i++;
    const uint32_t change = bitsAt(first) - last[first];
    last[first] += change;
    archive.count((change << 1) ^ (0 - (change >> 31)));
    if (change != 0) continue;
    while (i < numbers.size() && bitsAt(i) == last[i]) ++i;
    archive.count(i - first - 1);
  }
}

void readChanges(std::span<double> numbers, std::vector<uint32_t>& last, ReadingArchive& archive) {
  last.resize(numbers.size());
  for (size_t i = 0; i < last.size(); ++i) {
    const uint32_t folded = archive.count();
    last[i] += (folded >> 1) ^ (0 - (folded & 1));
    if (folded == 0) i += archive.count();
  }
  std::ranges::transform(last, numbers.begin(), [](uint32_t bits) { return std::bit_cast<float>(bits); });
}

}  // namespace

SampleCoder::Bits& SampleCoder::bitsOfBody(size_t body) {
  if (body >= poses_.size()) poses_.resize(body + 1);
  return poses_[body];
}

void SampleCoder::write(const Sample& sample, WritingArchive& archive) {
  archive.bytes(&sample.time, sizeof(sample.time));
  writeChanges(sample.values, values_, archive);
  writeChanges(sample.low, lows_, archive);
  writeChanges(sample.high, highs_, archive);
  archive.count(sample.moved.size());
  for (const auto& [body, pose] : sample.moved) {
    const Eigen::Quaterniond turn(pose.R);
    archive.count(body);
    writeChanges(std::array{pose.p.x(), pose.p.y(), pose.p.z(), turn.w(), turn.x(), turn.y(), turn.z()},
                 bitsOfBody(body), archive);
  }
  flatContacts_.clear();
  for (const auto& [point, force] : sample.contacts) {
    flatContacts_.insert(flatContacts_.end(), {point.x(), point.y(), point.z(), force.x(), force.y(), force.z()});
  }
  archive.count(sample.contacts.size());
  writeChanges(flatContacts_, contacts_, archive);
}

void SampleCoder::read(Sample& sample, size_t bodyCount, ReadingArchive& archive) {
  archive.bytes(&sample.time, sizeof(sample.time));
  readChanges(sample.values, values_, archive);
  readChanges(sample.low, lows_, archive);
  readChanges(sample.high, highs_, archive);
  sample.moved.clear();
  for (size_t left = archive.count(); left > 0; --left) {
    const size_t body = archive.count();
    require(body < bodyCount);
    std::array<double, 7> pose{};
    readChanges(pose, bitsOfBody(body), archive);
    const Eigen::Quaterniond turn(pose[3], pose[4], pose[5], pose[6]);
    sample.moved.push_back({static_cast<int>(body), {turn.normalized().toRotationMatrix(), Vec3(pose.data())}});
  }
  const size_t contacts = archive.count();
  require(contacts <= kMostContacts);
  flatContacts_.resize(kNumbersPerContact * contacts);
  readChanges(flatContacts_, contacts_, archive);
  sample.contacts.clear();
  for (size_t i = 0; i < flatContacts_.size(); i += kNumbersPerContact) {
    sample.contacts.push_back({Vec3(&flatContacts_[i]), Vec3(&flatContacts_[i + 3])});
  }
}

}  // namespace workcell::layout
