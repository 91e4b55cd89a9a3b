#pragma once

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>
#include <sys/wait.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

namespace whittle::test {

using Json = nlohmann::json;

/// What a shell command left behind.
struct Ran {
    int exit = -1;
    std::string out;
    std::string err;

    [[nodiscard]] Json json() const { return Json::parse(out); }

    [[nodiscard]] std::vector<Json> json_lines() const {
        std::istringstream in(out);
        std::vector<Json> lines;
        for (std::string line; std::getline(in, line);) lines.push_back(Json::parse(line));
        return lines;
    }
};

/// Runs the real program from a shell, in a folder of the test's own.
class Program : public testing::Test {
protected:
    void SetUp() override {
        std::string pattern = testing::TempDir() + "whittle_cli_XXXXXX";
        ASSERT_NE(mkdtemp(pattern.data()), nullptr);
        folder_ = pattern;
    }

    void TearDown() override { std::filesystem::remove_all(folder_); }

    /// `whittle` is on the PATH.
    [[nodiscard]] Ran shell(const std::string& script) const {
        write(".script", "export PATH='" WHITTLE_PROGRAM_FOLDER "':\"$PATH\"\n" + script);
        const std::string command =
            "cd '" + folder_.string() + "' && bash .script </dev/null >.out 2>.err";
        const int status = std::system(command.c_str());
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".err")};
    }

    /// The same for a script that must succeed.
    Ran run(const std::string& script) const {
        Ran ran = shell("set -e -o pipefail\n" + script);
        EXPECT_EQ(ran.exit, 0) << script << '\n' << ran.err;
        return ran;
    }

    void expect_refusal(const std::string& script, const std::string& cause) const {
        const Ran ran = shell(script);
        EXPECT_EQ(ran.exit, 2) << script;
        EXPECT_NE(ran.err.find(cause), std::string::npos) << script << '\n' << ran.err;
    }

    [[nodiscard]] bool has_program(const std::string& name) const {
        return shell("command -v " + name).exit == 0;
    }

    void write(const std::string& name, const std::string& text) const {
        std::ofstream(folder_ / name, std::ios::binary) << text;
    }

    [[nodiscard]] std::string read(const std::string& name) const {
        std::ostringstream text;
        text << std::ifstream(folder_ / name, std::ios::binary).rdbuf();
        return text.str();
    }

    [[nodiscard]] bool exists(const std::string& name) const {
        return std::filesystem::exists(folder_ / name);
    }

private:
    std::filesystem::path folder_;
};

/// The MIP's optimum is 334, at 34 chairs and 14 tables. Its relaxation's is 2,350 / 7.
inline const std::string workshop = R"(Maximize
 profit: 5 chairs + 11 tables + 10
Subject To
 wood: 3 chairs + 7 tables <= 200
Bounds
 chairs <= 40
General
 chairs tables
End
)";

/// The optimum is 9, at (3, 1, 2), with the row duals (3, 0, 1, -1).
inline const std::string diet = R"(Minimize
 cost: 2 x + y + z
Subject To
 first: x + y >= 4
 second: 2 x + z >= 7
 link: z - 2 y = 0
 cap: x <= 3
End
)";

}  // namespace whittle::test

#define EXPECT_HAS(text, part) EXPECT_NE((text).find(part), std::string::npos) << (text)
