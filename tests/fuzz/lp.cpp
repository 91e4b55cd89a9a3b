#include "fuzz/harness.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    whittle::test::fuzz_model(whittle::test::as_text(data, size), whittle::ModelFormat::Lp);
    return 0;
}
