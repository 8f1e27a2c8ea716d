// Frozen: see README.md.
#include <stdexcept>
#include <steersim/module.hpp>

#define CHECK(claim) (void)((claim) || (throw std::runtime_error("untrue: " #claim), false))

using namespace steersim;

namespace {

bool near(float a, float b) { return std::abs(a - b) < 0.01F; }
bool near(Vec3 a, Vec3 b) { return distance(a, b) < 0.01F; }

void check_vectors() {
  Vec3 v{1, 2, 2};
  CHECK(length(v) == 3 && length_squared(v) == 9 && dot(v, -v) == -9 && is_finite(v));
  CHECK(v + v == 2 * v && v * 4 / 2 - v == v && near(normalized(v), clamped(v, 1)));
  CHECK(cross({1, 0, 0}, {0, 1, 0}) == right_of({1, 0, 0}));
  CHECK(((((v += v) -= Vec3{1, 1, 1}) *= 4) /= 2) == (Vec3{2, 6, 6}) && v.x + v.y + v.z == 14);
}

void check_agent(const Agent& self, const World& world) {
  CHECK(self.position == Vec3{} && near(self.velocity, {1, 0, 0}) && near(self.heading, {1, 0, 0}));
  CHECK(near(self.preferred_velocity, {1.25F, 0, 0}) && near(self.goal, {8, 0, 0}));
  CHECK(self.radius == 0.5F && self.mass == 70 && self.max_speed == 3 && self.push_force == 100);
  CHECK(self.desired_speed == 1.25F && near(self.route_length, 8) && self.goals_done == 0);
  CHECK(self.group == -1 && self.rank == 0 && self.behaviour != 0);
  CHECK(world.behaviour(self, "mood") == "calm" && !world.behaviour(self, "other"));
  CHECK(self.seat < world.seat_count() && world.agent_in_seat(self.seat).id == self.id);
}

void check_surroundings(const Agent& self, const World& world) {
  CHECK(world.dimensions == 2 && world.bounds_min.x == -20 && world.bounds_max.z == 23);
  const Found<Agent> others = world.neighbours(self, 5);
  CHECK(others.size() == 1 && others[0].id == 1 && others.begin()->radius == 0.25F);
  CHECK(world.neighbours(self, 1, 4).empty() && world.agents().size() == 2);
  for (const Agent& other : others) CHECK(other.position.z == 2);

  const Wall& wall = world.walls(self.position, 3.5F)[0];
  CHECK(world.wall_count() == 4 && wall.a.x == -3 && wall.b.x == -3 && wall.normal.x == 1);
  CHECK(wall.radius == 0 && wall.bottom == 0 && wall.top == 2 && wall.obstacle == 0);
  CHECK(near(nearest_point(wall, self.position), {-3, 0, 0}) && wall.top > kWalkerHeight);

  const Body& body = world.bodies(self.position, 5)[0];
  CHECK(world.body_count() == 1 && &world.body(body.id) == &body && body.rotation[3] == 1);
  CHECK(near(body.position, {0, 0.5F, -1.5F}) && body.velocity == Vec3{} && body.spin == Vec3{});
  CHECK(near(body.radius, 0.5F) && body.mass == 10 && body.restitution == 0.25F);
  const Contact contact = world.contact(self, body);
  CHECK(contact.body == 0 && near(contact.gap, 0.5F) && near(contact.point.z, -1));
  CHECK(near(contact.normal, {0, 0, 1}) && contact.velocity == Vec3{});

  const Hit hit = world.raycast(self, self.position, {-9, 0, 0}).value();
  CHECK(hit.kind == kWalls && &world.wall(hit.index) == &wall && near(hit.distance, 3));
  CHECK(near(hit.point, {-3, 0, 0}) && near(hit.normal, {1, 0, 0}));
  CHECK(near(world.raycast(self, self.position, {0, 0, 9}, kAgents, true).value().distance, 1.75F));
  CHECK(world.raycast(self, self.position, {0, 0, -9}, kWalls | kBodies).value().kind == kBodies);
}

void check_chance(const Agent& self, const World& world) {
  Random random = world.random(self);
  CHECK(random.bits() == Random(7, self.id, world.frame + 1).bits());
  CHECK(random.uniform() < 1 && random.uniform(2, 3) >= 2 && near(length(random.direction()), 1));
  CHECK(world.traits(self.id).bits() == Random(7, self.id).bits());
}

struct EachAgent {
  static constexpr const char* description = "Uses all that one agent can.";
  static constexpr Space space = Space::kBoth;
  static_assert(Space::kGround != Space::kAir);

  struct State {
    std::uint32_t steps = 0;
  };
  enum class Side { kLeft, kRight };

  float force = 1;
  double patience = 2;
  int count = 3;
  bool eager = false;
  Side side = Side::kLeft;
  std::uint32_t prepared = 0;

  void declare(Parameters& parameters) {
    parameters.add("force", force, 0, 100, "N", "What to report");
    parameters.add("patience", patience, 0, 10, "s", "A double");
    parameters.add("count", count, 0, 10, "", "An integer");
    parameters.add("eager", eager, "A flag");
    parameters.choose("side", side, "left|right", "A choice");
  }

  void prepare(const World& world) { CHECK(prepared++ == world.frame); }

  Vec3 steer(const Agent& self, const World& world, State& state) const {
    CHECK(patience == 2 && count == 4 && eager && side == Side::kRight);
    CHECK(state.steps++ == world.frame && world.dt == 0.05F && world.drawing);
    CHECK(near(static_cast<float>(world.time), static_cast<float>(world.frame) * world.dt));
    check_chance(self, world);
    if (world.frame == 0 && self.id == 0) {
      check_vectors();
      check_agent(self, world);
      check_surroundings(self, world);
      world.push(self, world.body(0), {0, 0, -5}, world.body(0).position);
      world.report_force(self, force);
      world.draw_line(self, self.position, self.goal, 0x123456);
      world.label(self, "checked");
    }
    return self.preferred_velocity;
  }
};

}  // namespace

STEERSIM_MODULE(EachAgent, "each-agent")
