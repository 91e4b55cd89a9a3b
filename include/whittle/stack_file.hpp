#pragma once

#include <whittle/limits.hpp>
#include <whittle/presolve.hpp>

#include <filesystem>

namespace whittle {

/// Stores all of a Presolved, so that another process can postsolve. The file is written whole or
/// not at all, and every later release reads it. docs/presolve.md gives the format.
void write_stack(const std::filesystem::path& path, const Presolved& presolved);

/// Throws Error, with the cause, if the file is cut short, altered, or of a later format.
[[nodiscard]] Presolved read_stack(const std::filesystem::path& path, const Limits& limits = {});

}  // namespace whittle
