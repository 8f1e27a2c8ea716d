// The bounds of a case that states none.
#include "steersim/scenario/draft.hpp"

namespace steersim {
namespace {

constexpr float kLeastMargin = 10;

class Extent {
 public:
  void add(const Rect& rect) {
    const Rect upright = Rect::spanning(rect.min, rect.max);
    rect_ = rect_ ? rect_->joined(upright) : upright;
  }
  void add(steerdb::Point p) { add(Rect::around(ground(p), 0)); }

  void add(const AgentPlan& plan) {
    const steerdb::AgentEntry& entry = plan.agent.entry;
    margin_ = std::max(margin_, 6 * entry.radius);
    if (plan.region) add(*plan.region);
    if (!plan.random.position) add(plan.agent.position);
    for (std::uint32_t i = 0; i < entry.goals.size(); ++i) {
      const steerdb::Goal& goal = entry.goals[i];
      if (goal.kind == steerdb::GoalKind::kSeekRegion) add(ground(goal.region));
      if (goal.kind == steerdb::GoalKind::kSeekPoint && !plan.random.has_goal(i)) add(goal.target);
    }
  }

  /// With room for the largest agents to pass each other all the way round.
  Rect with_margin() const { return rect_.value_or(Rect{}).grown(margin_); }

 private:
  std::optional<Rect> rect_;
  float margin_ = kLeastMargin;
};

}  // namespace

void derive_missing_bounds(Draft& draft) {
  if (draft.has_bounds) return;
  steerdb::Scene& scene = draft.scenario.scene;
  Extent extent;
  for (const auto& obstacle : scene.obstacles) extent.add(ground(steerdb::bounding_box(obstacle)));
  for (const ObstaclePlan& plan : draft.random_obstacles) {
    if (plan.region) extent.add(*plan.region);
  }
  for (const AgentPlan& plan : draft.agents) extent.add(plan);
  for (const AgentPlan& plan : draft.emitters) extent.add(plan);
  const Rect rect = extent.with_margin();
  scene.bounds = {to_point(raised(rect.min)), to_point(raised(rect.max))};
}

}  // namespace steersim
