#pragma once

#include <span>

#include "record/file/archive.hpp"
#include "record/sample.hpp"

namespace workcell::layout {

/// The bulk of a recording: each sample's values, poses and contacts, in single precision as a Recording keeps them.
/// A number is stored as the change of its bits since the sample before, so what rests costs next to nothing.
class SampleCoder {
 public:
  void write(const Sample& sample, WritingArchive& archive);

  /// The sample's values and ranges must have their sizes. Throws Damage.
  void read(Sample& sample, size_t bodyCount, ReadingArchive& archive);

 private:
  using Bits = std::vector<uint32_t>;

  Bits& bitsOfBody(size_t body);

  Bits values_, lows_, highs_, contacts_;
  std::vector<Bits> poses_;
  std::vector<double> flatContacts_;
};

}  // namespace workcell::layout
