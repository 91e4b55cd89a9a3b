#pragma once

#include <stdexcept>

namespace whittle {

/// Bad input or misuse. The message names the place and the cause.
/// An infeasible or unbounded model, or a limit reached, is a status and never an Error.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace whittle
