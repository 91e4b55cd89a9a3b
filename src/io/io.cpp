#include "io/mps/mps.hpp"
#include "model/access.hpp"

#include <whittle/error.hpp>
#include <whittle/io.hpp>

namespace whittle {
namespace {

Model read_from(detail::Source source, ModelFormat format, const ReadOptions& options) {
    detail::Input input(std::move(source), options.limits, options.on_warning);
    if (format != ModelFormat::Mps) input.fail("only MPS is read so far");
    return detail::to_model(detail::read_mps(input));
}

}  // namespace

Model read_model(const std::filesystem::path& path, const ReadOptions& options) {
    return read_from(detail::file_source(path), ModelFormat::Mps, options);
}

Model read_model(std::istream& in, ModelFormat format, const ReadOptions& options) {
    return read_from(detail::stream_source(in), format, options);
}

Model parse_model(std::string_view text, ModelFormat format, const ReadOptions& options) {
    return read_from(detail::text_source(text), format, options);
}

}  // namespace whittle
