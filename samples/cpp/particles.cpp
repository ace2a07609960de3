// Steps a cloud of particles under gravity until they come to rest.
#include <cstdio>
#include <string>
#include <utility>
#include <vector>

#define SQUARE(x) ((x) * (x))

namespace physics {

constexpr double kGravity = -9.81;
enum class State : unsigned char { Falling, Resting = 0x0F };

template <typename T>
struct Vec2 {
    T x{}, y{};
    Vec2 operator*(T scale) const { return {x * scale, y * scale}; }
};

class Body {
public:
    virtual ~Body() = default;
    virtual bool step(double dt) noexcept = 0;
};

/**
 * @brief A point mass that bounces on the floor.
 * @param height where it starts, in metres
 */
class Particle final : public Body {
public:
    Particle(std::string name, double height) : name_(std::move(name)), at_{0, height} {}

    bool step(double dt) noexcept override {
        speed_.y += kGravity * dt;
        at_.y += (speed_ * dt).y;
        if (at_.y <= 0.0 && speed_.y < 0.0) {
            speed_.y *= -0.6f; /* each bounce loses energy */
            if (SQUARE(speed_.y) < 1e-2) this->state_ = State::Resting;
        }
        return state_ != State::Resting;
    }

    [[nodiscard]] const std::string& name() const { return name_; }

private:
    std::string name_;
    Vec2<double> at_, speed_;
    State state_ = State::Falling;
};

}  // namespace physics

int main() {
    using physics::Particle;
    std::vector<Particle> cloud{{"pebble", 2.5}, {R"(hail "B")", 40.0}};
    const Particle* last = nullptr;
    auto report = [&last](const Particle& p, int ticks) {
        std::printf("%-10s\t%d ticks%c", p.name().c_str(), ticks, '\n');
        last = &p;
    };

    for (auto& particle : cloud) {
        int ticks = 0;
        while (particle.step(0.001) && ticks < 100'000) ++ticks;
        report(particle, ticks);
    }
    return static_cast<int>(last == nullptr);
}
