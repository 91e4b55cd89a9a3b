#pragma once

#include "support/scratch.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <string>

namespace whittle::test {

/// Runs real programs in a scratch folder. The tests skip aloud where one is missing.
class WithSolvers : public testing::Test {
protected:
    void SetUp() override {
        for (const std::string program : {"cbc", "glpsol"}) {
            if (!run("command -v " + program)) GTEST_SKIP() << program << " is not installed";
        }
    }

    /// The command's output goes to the file "log".
    testing::AssertionResult run(const std::string& command) const {
        const std::string line =
            "cd '" + scratch.folder().string() + "' && (" + command + ") >log 2>&1";
        if (std::system(line.c_str()) == 0) return testing::AssertionSuccess();
        return testing::AssertionFailure() << command << " failed:\n" << scratch.read("log");
    }

    /// The number that follows `label` in a file.
    [[nodiscard]] double number_after(const std::string& file, const std::string& label) const {
        const std::string text = scratch.read(file);
        const std::size_t found = text.find(label);
        if (found == std::string::npos) throw std::runtime_error("no " + label + " in\n" + text);
        return std::stod(text.substr(found + label.size()));
    }

    static void expect_close(double actual, double expected) {
        EXPECT_NEAR(actual, expected, 1e-6 * std::max(1.0, std::abs(expected)));
    }

    Scratch scratch;
};

}  // namespace whittle::test
