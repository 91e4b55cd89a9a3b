#include "io/byte_source.hpp"
#include "io/output_file.hpp"
#include "model/access.hpp"
#include "presolve/file/format.hpp"

#include <whittle/error.hpp>
#include <whittle/stack_file.hpp>

#include <new>

namespace whittle {

void write_stack(const std::filesystem::path& path, const Presolved& presolved) {
    detail::write_file(path, detail::encode_stack(detail::Access::outcome(presolved)));
}

Presolved read_stack(const std::filesystem::path& path, const Limits& limits) try {
    const std::string bytes = detail::read_file(path, limits);
    try {
        return detail::Access::wrap<Presolved>(
            std::make_shared<detail::Outcome>(detail::decode_stack(bytes, limits)));
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
} catch (const std::bad_alloc&) {
    throw Error(path.string() + ": out of memory");
}

}  // namespace whittle
