#pragma once

#include <whittle/types.hpp>

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace whittle::cli {

/// Writes a JSON object on one line, in the order given and with no tree in between.
///
///     Json().add("status", "optimal").object("x").add("chairs", 40).end().print();
///
/// A number that is not finite is null. Text that is not UTF-8 is read as Latin-1.
class Json {
public:
    template <class Value>
    Json& add(std::string_view key, const Value& value) {
        start_field(key);
        write(value);
        return *this;
    }

    /// The same in an array.
    template <class Value>
    Json& item(const Value& value) {
        start_item();
        write(value);
        return *this;
    }

    /// These open what end() closes. In an array there is no key.
    Json& object(std::string_view key);
    Json& object();
    Json& array(std::string_view key);
    Json& end();

    /// Closes all that is open, writes the line to standard output, and starts a new object.
    void print();

private:
    void start_item();
    void start_field(std::string_view key);
    Json& open(char opener, char closer);

    void write(std::string_view text);
    void write(double number);
    void write(std::int64_t number);
    void write(int number) { write(std::int64_t{number}); }
    void write(const Size& size);

    void write(std::same_as<bool> auto truth) { text_ += truth ? "true" : "false"; }

    template <class Value>
    void write(const std::optional<Value>& value) {
        if (value) {
            write(*value);
        } else {
            text_ += "null";
        }
    }

    std::string text_ = "{";
    std::string closers_ = "}";
};

}  // namespace whittle::cli
