// Frozen: see README.md.
#include <stdexcept>
#include <steersim/module.hpp>

#define CHECK(claim) (void)((claim) || (throw std::runtime_error("untrue: " #claim), false))

using namespace steersim;

namespace {

void check_columns(const Crowd& crowd, std::uint32_t slot) {
  const Columns& c = crowd.columns();
  const Agent& self = crowd.agent(slot);
  CHECK(crowd.slot_of(self) == slot && c.id[slot] == self.id && c.seat[slot] == self.seat);
  CHECK(c.count == crowd.size() && c.slot_of_seat[self.seat] == slot);
  CHECK((Vec3{c.x[slot], c.y[slot], c.z[slot]}) == self.position);
  CHECK((Vec3{c.vx[slot], c.vy[slot], c.vz[slot]}) == self.velocity);
  CHECK((Vec3{c.preferred_x[slot], c.preferred_y[slot], c.preferred_z[slot]}) ==
        self.preferred_velocity);
  CHECK(c.radius[slot] == self.radius && c.largest_radius >= self.radius);
  CHECK(c.mass[slot] == self.mass && c.max_speed[slot] == self.max_speed);
  CHECK(c.desired_speed[slot] == self.desired_speed);
  CHECK(c.new_vx[slot] == 0 && c.new_vy[slot] == 0 && c.new_vz[slot] == 0 && c.force[slot] == 0);
}

void check_batch(const Crowd& crowd, std::uint32_t slot) {
  CHECK(crowd.size() == 2 && crowd.padded_size() == kBatch);
  float range[kBatch];
  for (float& lane : range) lane = 4;
  Neighbours nearest;
  crowd.batch_neighbours(0, range, kMaxNeighbours, nearest);
  const NeighbourRow& row = nearest.row[0];
  CHECK(nearest.rows == 1 && nearest.count[slot] == 1 && row.slot[slot] == 1 - slot);
  CHECK(row.x[slot] == 0 && row.y[slot] == 0 && row.z[slot] == 2);
  CHECK(row.vx[slot] == 0 && row.vy[slot] == 0 && row.vz[slot] == 0.75F);
  CHECK(row.radius[slot] == 0.25F && row.mass[slot] == 60);
  Found<Wall> walls;
  Found<Body> bodies;
  crowd.batch_walls(0, range, walls);
  crowd.batch_bodies(0, range, bodies);
  CHECK(!walls.empty() && walls[0].top == 2 && bodies.size() == 1 && bodies[0].mass == 10);
}

struct WholeCrowd {
  float force = 1;
  PerAgent<std::uint32_t> steps;

  void declare(Parameters& parameters) {
    parameters.add("force", force, 0, 100, "N", "What to report");
  }

  void steer_one(const Crowd& crowd, std::uint32_t slot) {
    const Agent& self = crowd.agent(slot);
    CHECK(steps[self]++ == crowd.frame);
    check_columns(crowd, slot);
    crowd.set_velocity(slot, self.preferred_velocity);
    if (crowd.frame > 0 || self.id > 0) return;
    check_batch(crowd, slot);
    crowd.push(self, crowd.body(0), {0, 0, -5}, crowd.body(0).position);
    crowd.columns().force[slot] = force;
    crowd.draw_line(self, self.position, self.goal, 0x123456);
    crowd.label(self, "checked");
  }

  void steer(const Crowd& crowd) {
    steps.update(crowd);
    crowd.parallel([&](std::uint32_t begin, std::uint32_t end) {
      for (std::uint32_t slot = begin; slot < end; ++slot) {
        crowd.guarded(crowd.agent(slot).id, [&] { steer_one(crowd, slot); });
      }
    });
  }
};

}  // namespace

STEERSIM_MODULE(WholeCrowd, "whole-crowd")
