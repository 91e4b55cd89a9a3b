#pragma once

#include <whittle/error.hpp>

#include <gtest/gtest.h>

#include <string>

namespace whittle::test {

template <class Action>
testing::AssertionResult throws_error(const Action& action, const std::string& part) {
    try {
        action();
    } catch (const Error& error) {
        if (std::string(error.what()).find(part) != std::string::npos) {
            return testing::AssertionSuccess();
        }
        return testing::AssertionFailure() << "the message was: " << error.what();
    }
    return testing::AssertionFailure() << "no Error was thrown";
}

}  // namespace whittle::test

/// Expects a whittle::Error whose message contains `part`.
#define EXPECT_ERROR(statement, part) \
    EXPECT_TRUE(whittle::test::throws_error([&] { (void)(statement); }, part))
