#pragma once

#include <whittle/error.hpp>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <optional>
#include <string>
#include <system_error>
#include <thread>
#include <utility>
#include <vector>

namespace whittle::sudoku::detail {

inline bool is_set(const std::atomic<bool>* flag) { return flag != nullptr && flag->load(); }

/// Works through a stream of jobs on threads, and delivers them in their order.
///
/// Each thread in turn takes a chunk of jobs from the stream, works on it alone, and leaves it in
/// a ring. The caller's thread is one of them, and between its own chunks it delivers what is
/// ready. The ring bounds the memory. A chunk grows until it takes a few milliseconds, so locks
/// are rare for quick jobs and slow jobs are still spread evenly.
template <class Job>
class Pipeline {
public:
    using Work = std::function<void(Job&)>;

    struct Stages {
        std::function<std::optional<Job>()> next;  ///< one thread at a time; nothing at the end
        std::function<Work()> make_worker;         ///< once on each thread
        Work deliver;                              ///< on the caller's thread
        const std::atomic<bool>* cancel;
    };

    /// An exception from any stage is thrown here, after the jobs before it were delivered.
    static void run(int threads, const Stages& stages) {
        Pipeline pipeline(thread_count(threads), stages);
        pipeline.start_helpers();
        pipeline.lead();
    }

    Pipeline(const Pipeline&) = delete;
    Pipeline& operator=(const Pipeline&) = delete;

private:
    using Clock = std::chrono::steady_clock;

    static constexpr int max_threads = 1024;
    static constexpr std::size_t chunks_per_thread = 32;
    static constexpr std::size_t max_chunk_size = 128;
    static constexpr std::chrono::milliseconds chunk_time{2};

    struct Chunk {
        std::vector<Job> jobs;
        std::exception_ptr failure;  // it came after the last of the jobs
    };

    struct Worker {
        Work work;
        std::size_t chunk_size = 1;
    };

    static int thread_count(int asked) {
        if (asked < 0 || asked > max_threads) {
            throw Error("the number of threads is " + std::to_string(asked) +
                        ", but must be 0 to " + std::to_string(max_threads));
        }
        return asked > 0 ? asked
                         : std::max<int>(static_cast<int>(std::thread::hardware_concurrency()), 1);
    }

    Pipeline(int threads, const Stages& stages)
        : stages_(stages), threads_(threads), ring_(chunks_per_thread * threads) {}

    ~Pipeline() {
        close();
        for (std::thread& helper : helpers_) helper.join();
    }

    void start_helpers() {
        try {
            while (std::ssize(helpers_) + 1 < threads_) helpers_.emplace_back([this] { help(); });
        } catch (const std::system_error&) {
            threads_ = static_cast<int>(helpers_.size()) + 1;  // fewer do the same work
        }
    }

    void help() {
        Worker worker;
        std::unique_lock lock(mutex_);
        while (true) {
            changed_.wait(lock, [this] { return closed_ || has_room(); });
            if (closed_) return;
            work_on_chunk(worker, lock);
        }
    }

    void lead() {
        Worker worker;
        std::unique_lock lock(mutex_);
        while (!closed_ || delivered_ < reserved_) {
            if (ring_[delivered_ % ring_.size()]) {
                deliver_chunk(lock);
            } else if (!closed_ && has_room()) {
                work_on_chunk(worker, lock);
            } else {
                changed_.wait(lock);
            }
        }
    }

    [[nodiscard]] bool has_room() const { return reserved_ - delivered_ < ring_.size(); }

    void close() {
        const std::scoped_lock lock(mutex_);
        closed_ = true;
        changed_.notify_all();
    }

    void work_on_chunk(Worker& worker, std::unique_lock<std::mutex>& lock) {
        ++reserved_;
        lock.unlock();
        const Clock::time_point start = Clock::now();
        Chunk chunk;
        const std::size_t number = fill(chunk, worker.chunk_size);
        work(worker, chunk);
        worker.chunk_size = Clock::now() - start < chunk_time
                                ? std::min(2 * worker.chunk_size, max_chunk_size)
                                : (worker.chunk_size + 1) / 2;
        lock.lock();
        ring_[number % ring_.size()] = std::move(chunk);
        changed_.notify_all();
    }

    /// Gives the chunk's place in the order.
    std::size_t fill(Chunk& chunk, std::size_t size) {
        const std::scoped_lock lock(stream_mutex_);
        try {
            while (!stream_ended_ && chunk.jobs.size() < size) {
                std::optional<Job> job = is_set(stages_.cancel) ? std::nullopt : stages_.next();
                stream_ended_ = !job;
                if (job) chunk.jobs.push_back(std::move(*job));
            }
        } catch (...) {
            chunk.failure = std::current_exception();
            stream_ended_ = true;
        }
        if (stream_ended_) close();
        return filled_++;
    }

    void work(Worker& worker, Chunk& chunk) const {
        auto job = chunk.jobs.begin();
        try {
            if (!worker.work) worker.work = stages_.make_worker();
            for (; job != chunk.jobs.end(); ++job) worker.work(*job);
        } catch (...) {
            chunk.failure = std::current_exception();
            chunk.jobs.erase(job, chunk.jobs.end());
        }
    }

    void deliver_chunk(std::unique_lock<std::mutex>& lock) {
        Chunk chunk = *std::exchange(ring_[delivered_++ % ring_.size()], std::nullopt);
        changed_.notify_all();
        lock.unlock();
        for (Job& job : chunk.jobs) stages_.deliver(job);
        if (chunk.failure) std::rethrow_exception(chunk.failure);
        lock.lock();
    }

    const Stages& stages_;
    int threads_;
    std::vector<std::thread> helpers_;

    std::mutex stream_mutex_;  // guards the stream and the next two; taken before `mutex_`
    std::size_t filled_ = 0;
    bool stream_ended_ = false;

    std::mutex mutex_;  // guards the rest
    std::condition_variable changed_;
    std::vector<std::optional<Chunk>> ring_;
    std::size_t reserved_ = 0;
    std::size_t delivered_ = 0;
    bool closed_ = false;  // no further chunk is to be started
};

}  // namespace whittle::sudoku::detail
