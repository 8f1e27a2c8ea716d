#include "modules/physical-orca/body_contacts.hpp"

#include <algorithm>

namespace modules {

void BodyContacts::meet(const steersim::Crowd& crowd, const ForceLaws& laws,
                        const steersim::Agent& self, const steersim::Body& body, Load& load) {
  const steersim::Contact contact = crowd.contact(self, body);
  if (contact.gap < laws.settings.reach) contacts_.push_back(contact);
  const steersim::Vec3 own = self.velocity + load.net * (laws.dt / self.mass);
  const float approach = dot(contact.velocity + kicks_[body.id] - own, contact.normal);
  // A body that would pass the agent's middle within the step hits it now.
  if (contact.gap >= 0 && contact.gap - approach * laws.dt > -self.radius) return;

  // The ground takes what is upright in the agent's share.
  const steersim::Vec3 level{contact.normal.x, 0, contact.normal.z};
  const float mass = 1 / (length_squared(level) / self.mass + 1 / body.mass);
  const float force =
      laws.contact_force(mass, approach, std::max(-contact.gap, 0.0F), body.restitution);
  if (force == 0) return;
  const steersim::Vec3 impulse = contact.normal * (-force * laws.dt);
  crowd.push(self, body, impulse, contact.point);
  kicks_[body.id] += impulse / body.mass;
  load.add(level * force, force);
}

void BodyContacts::update(const steersim::Crowd& crowd, const ForceLaws& laws,
                          std::span<Load> loads) {
  using steersim::kBatch;
  contacts_.clear();
  if (crowd.body_count() == 0) return;
  kicks_.assign(crowd.body_count(), {});
  starts_.assign(crowd.size() + 1, 0);
  float fastest = 0;
  for (std::uint32_t id = 0; id < crowd.body_count(); ++id) {
    fastest = std::max(fastest, length_squared(crowd.body(id).velocity));
  }
  const float reach = std::max(laws.settings.reach, std::sqrt(fastest) * laws.dt);

  const steersim::Columns& columns = crowd.columns();
  for (std::uint32_t first = 0; first < crowd.size(); first += kBatch) {
    float range[kBatch];
    for (std::uint32_t i = 0; i < kBatch; ++i) range[i] = columns.radius[first + i] + reach;
    crowd.batch_bodies(first, range, found_);
    for (std::uint32_t slot = first; slot < std::min(first + kBatch, crowd.size()); ++slot) {
      for (const steersim::Body& body : found_) {
        const float x = body.position.x - columns.x[slot];
        const float z = body.position.z - columns.z[slot];
        const float farthest = range[slot - first] + body.radius;
        if (x * x + z * z >= farthest * farthest) continue;
        meet(crowd, laws, crowd.agent(slot), body, loads[slot]);
      }
      starts_[slot + 1] = contacts_.size();
    }
  }
}

}  // namespace modules
