#pragma once

#include <whittle/presolve.hpp>
#include <whittle/step.hpp>

#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>

namespace whittle {

/// Presolve, one step at a time. It takes the same steps as presolve() and words each one.
///
///     Presolver presolver(model);
///     for (const Step& step : presolver.steps()) std::cout << step << '\n';
///
/// Leave the loop at any step, look at current(), and call steps() again to go on.
class Presolver {
public:
    class Steps;

    /// The options' time limit counts from here.
    explicit Presolver(const Model& model, const PresolveOptions& options = {});
    Presolver(Presolver&&) noexcept;
    Presolver& operator=(Presolver&&) noexcept;
    ~Presolver();

    /// Takes one step, or gives nothing when presolve is over.
    std::optional<Step> next();

    /// The steps not yet taken. Each is taken when the loop reaches it.
    [[nodiscard]] Steps steps() &;

    /// The model as it stands now, and the way back from it.
    [[nodiscard]] Presolved current() const;

private:
    struct State;
    [[nodiscard]] State& state() const;

    std::unique_ptr<State> state_;
};

class Presolver::Steps {
public:
    class iterator {
    public:
        using value_type = Step;
        using difference_type = std::ptrdiff_t;

        explicit iterator(Presolver& presolver) : presolver_(&presolver), step_(presolver.next()) {}

        const Step& operator*() const { return *step_; }
        const Step* operator->() const { return &*step_; }
        iterator& operator++() {
            step_ = presolver_->next();
            return *this;
        }
        void operator++(int) { ++*this; }
        bool operator==(std::default_sentinel_t /*end*/) const { return !step_; }

    private:
        Presolver* presolver_;
        std::optional<Step> step_;
    };

    explicit Steps(Presolver& presolver) : presolver_(&presolver) {}

    [[nodiscard]] iterator begin() const { return iterator(*presolver_); }
    [[nodiscard]] static std::default_sentinel_t end() { return {}; }

private:
    Presolver* presolver_;
};

}  // namespace whittle
