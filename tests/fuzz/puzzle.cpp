#include "fuzz/harness.hpp"

#include <whittle/sudoku_sets.hpp>

#include <sstream>

using namespace whittle;
using namespace whittle::test;

namespace {

std::vector<sudoku::Entry> entries_of(std::string_view text) {
    std::istringstream stream{std::string(text)};
    sudoku::PuzzleReader reader(stream, fuzz_limits);
    std::vector<sudoku::Entry> entries;
    while (std::optional<sudoku::Entry> entry = reader.next()) entries.push_back(std::move(*entry));
    return entries;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text = as_text(data, size);
    (void)accepted([&] { return sudoku::Grid::parse(text); });
    const auto entries = accepted([&] { return entries_of(text); });
    for (const sudoku::Entry& entry : entries.value_or(std::vector<sudoku::Entry>())) {
        require(entry.puzzle.has_value() == entry.error.empty());
        if (entry.puzzle) require(sudoku::Grid::parse(to_string(*entry.puzzle)) == *entry.puzzle);
    }
    return 0;
}
