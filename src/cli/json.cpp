#include "json.hpp"

#include "console.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace whittle::cli {
namespace {

std::string latin1_to_utf8(std::string_view text) {
    std::string utf8;
    for (const unsigned char c : text) {
        if (c >= 0x80) utf8 += static_cast<char>(0xc0 | c >> 6);
        utf8 += static_cast<char>(c >= 0x80 ? 0x80 | (c & 0x3f) : c);
    }
    return utf8;
}

/// Replacing bad bytes by U+FFFD would make different names equal.
std::string escaped(std::string_view text) {
    try {
        return nlohmann::json(text).dump();
    } catch (const nlohmann::json::type_error&) {
        return nlohmann::json(latin1_to_utf8(text)).dump();
    }
}

template <class Number>
void append_number(std::string& text, Number number) {
    std::array<char, 32> digits{};
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr);
}

}  // namespace

Json& Json::object(std::string_view key) {
    start_field(key);
    return open('{', '}');
}

Json& Json::object() {
    start_item();
    return open('{', '}');
}

Json& Json::array(std::string_view key) {
    start_field(key);
    return open('[', ']');
}

Json& Json::open(char opener, char closer) {
    text_ += opener;
    closers_ += closer;
    return *this;
}

Json& Json::end() {
    text_ += closers_.back();
    closers_.pop_back();
    return *this;
}

void Json::print() {
    while (!closers_.empty()) end();
    text_ += '\n';
    write_output(text_);
    text_.clear();
    open('{', '}');
}

void Json::start_item() {
    if (text_.back() != '{' && text_.back() != '[') text_ += ',';
}

void Json::start_field(std::string_view key) {
    start_item();
    write(key);
    text_ += ':';
}

void Json::write(std::string_view text) {
    const auto is_plain = [](unsigned char c) {
        return c >= ' ' && c <= '~' && c != '"' && c != '\\';
    };
    if (std::all_of(text.begin(), text.end(), is_plain)) {
        text_ += '"';
        text_ += text;
        text_ += '"';
    } else {
        text_ += escaped(text);
    }
}

void Json::write(double number) {
    if (std::isfinite(number)) {
        append_number(text_, number + 0.0);  // the sum turns -0 into 0
    } else {
        text_ += "null";
    }
}

void Json::write(std::int64_t number) { append_number(text_, number); }

void Json::write(const Size& size) {
    open('{', '}').add("rows", size.rows).add("columns", size.columns);
    add("nonzeros", size.nonzeros).end();
}

}  // namespace whittle::cli
