#pragma once

namespace workcell {

/// Whether a model's visual meshes and textures are read. Nothing but a picture needs them, and they are most of its
/// bytes. Skipped ones are still looked for, and are read where a mass must be estimated from them.
enum class Visuals { Read, Skip };

}  // namespace workcell
