#include "console.hpp"

#include <whittle/error.hpp>

#include <unistd.h>

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <ctime>
#include <string>
#include <system_error>
#include <tuple>

namespace whittle::cli {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<std::int64_t> interrupted_at = 0;  // in milliseconds
bool shows_progress = false;

/// Signals closer than this are one: `timeout` sends its own twice.
constexpr std::int64_t repeat_milliseconds = 500;

/// There is nowhere to report that standard error has failed.
void write_error(std::string_view text) { (void)std::fwrite(text.data(), 1, text.size(), stderr); }

void on_interrupt(int number) {
    const int earlier_error = errno;
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC, &now);
    const std::int64_t milliseconds = std::int64_t{now.tv_sec} * 1000 + now.tv_nsec / 1'000'000;
    if (!interrupted) {
        interrupted_at = milliseconds;
        interrupted = true;
        constexpr std::string_view hint = " stopping; Ctrl-C again quits at once\n";
        if (isatty(STDERR_FILENO) != 0) {
            std::ignore = write(STDERR_FILENO, hint.data(), hint.size());
        }
    } else if (milliseconds - interrupted_at > repeat_milliseconds) {
        (void)std::signal(number, SIG_DFL);
        (void)std::raise(number);
    }
    errno = earlier_error;
}

void clear_progress() {
    if (std::exchange(shows_progress, false)) write_error("\r\033[K");
}

[[noreturn]] void fail_output() {
    throw Error("standard output: " + std::generic_category().message(errno));
}

}  // namespace

void ignore_write_signals() {
    (void)std::signal(SIGPIPE, SIG_IGN);
    (void)std::signal(SIGXFSZ, SIG_IGN);
}

const std::atomic<bool>* interrupt_flag() {
    struct sigaction action {};
    action.sa_handler = on_interrupt;
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    return &interrupted;
}

void write_output(std::string_view text) {
    static const bool is_terminal = isatty(STDOUT_FILENO) != 0;
    if (is_terminal) clear_progress();
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) fail_output();
}

void flush_output() {
    if (std::fflush(stdout) != 0) fail_output();
}

void complain(std::string_view message) {
    clear_progress();
    write_error("whittle: ");
    write_error(message);
    write_error("\n");
}

void warn(std::string_view message) { complain("warning: " + std::string(message)); }

ProgressLine::~ProgressLine() { clear_progress(); }

void ProgressLine::show(std::string_view text) {
    constexpr std::size_t width = 79;  // a line that wraps cannot be overwritten
    due_ = watch_.seconds() + interval;
    flush_output();
    if (isatty(STDERR_FILENO) == 0) return;
    const std::string line = fmt::format("{:.0f} s  {}", watch_.seconds(), text);
    write_error("\r" + line.substr(0, width) + "\033[K");
    shows_progress = true;
}

}  // namespace whittle::cli
