#include "steersim/navigation/search.hpp"

#include <limits>
#include <utility>

namespace steersim::navigation {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// Metres. Paths this near in length are all followed up, so that rounding never picks among them.
constexpr double kNearTie = 2e-3;

double range_for(double length) {
  double range = 16;
  while (range < length) range *= 2;
  return range;
}

/// Whether the links lead into a small pocket, and `known` accepts no node of it. This spares a
/// search of the whole scene for a start that is shut in.
template <class Known>
bool shut_in(const TangentGraph& graph, const Fan& exits, double range, Known&& known) {
  constexpr std::size_t kPocket = 48;
  std::vector<const Node*> seen;
  const auto visit = [&](const Fan& fan) {
    for (const Link& link : fan.links) {
      if (known(*link.to->reverse) || seen.size() > kPocket) return false;
      if (std::ranges::find(seen, link.to) == seen.end()) seen.push_back(link.to);
    }
    return fan.range == kInfinity;
  };
  if (!visit(exits)) return false;
  for (std::size_t done = 0; done < seen.size();) {
    if (!visit(graph.fan(*seen[done++], range))) return false;
  }
  return true;
}

}  // namespace

Search::Search(const TangentGraph& graph, std::vector<Segment> ends)
    : graph_(graph), ends_(std::move(ends)) {}

std::optional<Path> Search::path_from(Point start) {
  if (ends_.empty()) return {};
  double least = kInfinity;
  for (const Segment& end : ends_) least = std::min(least, distance(start, end.nearest(start)));
  const Finish straight = straight_finish(start);
  if (straight.cost <= least) return Path{start, {}, straight.end};

  // No path has a link longer than itself, so far walls need no look unless the path is long.
  for (double range = range_for(1.25 * least);;) {
    const Fan exits = graph_.fan(start, range);
    const std::scoped_lock lock(busy_);
    start_ = start;
    if (range_ == 0 || (range_ < range && cut_short_)) restart(range);
    range_ = std::max(range_, range);
    Finish best = straight;
    const auto known = [&](const Node& node) { return first_label(node) != kNone; };
    if (cut_short_ || !shut_in(graph_, exits, range_, known)) run(exits, best);
    if (best.cost + kNearTie <= range || (!cut_short_ && exits.range == kInfinity)) {
      return best.cost < kInfinity ? std::optional{trace(best)} : std::nullopt;
    }
    range = best.cost < kInfinity ? range_for(best.cost + kNearTie) : 4 * range;
  }
}

Search::Finish Search::straight_finish(Point start) const {
  Finish best{kInfinity};
  for (const Segment& end : ends_) {
    const Point nearest = end.nearest(start);
    const double cost = distance(start, nearest);
    if (cost < best.cost && graph_.space().passable(start, nearest)) best = {cost, nearest};
  }
  return best;
}

void Search::restart(double range) {
  range_ = range;
  cut_short_ = false;
  roots_.clear();
  labels_.clear();
  by_slot_.clear();
  queue_.clear();
  for (const Segment& end : ends_) {
    for (const Point root : {end.a, end.b}) {
      if (!roots_.empty() && roots_.back() == root) continue;
      const Fan fan = graph_.fan(root, range);
      cut_short_ |= fan.range < kInfinity;
      roots_.push_back(root);
      for (const Link& link : fan.links) {
        offer({link.to, link.touch, link.length, roots_.size() - 1, link.joins_at, 0, kNone});
      }
    }
  }
  for (const Segment& end : ends_) {
    if (end.a != end.b) seed_square_to(end);
  }
}

// A shortest path meets a stretch at one of its ends, or at a right angle.
void Search::seed_square_to(const Segment& end) {
  const FreeSpace& space = graph_.space();
  const Point outward = left(unit(end.a - end.b));
  const auto strip = [&](double depth) {
    return Rect::spanning(rounded(end.a), rounded(end.b + outward * depth)).grown(space.reach());
  };
  const RectTree& tree = space.obstacles().wall_tree();
  const Rect beyond = strip(1e30);
  const Rect near = strip(range_);
  tree.for_each_in(beyond, [&](std::uint32_t corner) {
    const Wall& wall = space.obstacles().walls()[corner];
    if (!near.overlaps(Rect::around(ground(wall.a), wall.radius))) {
      cut_short_ |= beyond.overlaps(Rect::around(ground(wall.a), wall.radius));
      return;
    }
    for (const Node* node : graph_.nodes_at(corner)) {
      const auto place = node->place_of(outward);
      const Point touch = node->orbit.touch(outward);
      const Point root = end.nearest(touch);
      const double cost = dot(touch - root, outward);
      if (!place || cost < 0 || root == end.a || root == end.b) continue;
      if (!space.passable(root, touch)) continue;
      roots_.push_back(root);
      offer({node, touch, cost, roots_.size() - 1, *place, 0, kNone});
    }
  });
}

void Search::run(const Fan& exits, Finish& best) {
  for (Queued& queued : queue_) {
    const Label& label = labels_[queued.label];
    queued.estimate = label.cost + distance(label.touch, start_);
  }
  std::make_heap(queue_.begin(), queue_.end());
  std::vector<std::pair<std::uint32_t, const Link*>> by_slot;
  for (const Link& link : exits.links) {
    improve(best, link);
    by_slot.emplace_back(link.to->reverse->slot, &link);
  }
  std::ranges::sort(by_slot);
  while (!queue_.empty() && queue_.front().estimate <= best.cost + kNearTie) {
    std::pop_heap(queue_.begin(), queue_.end());
    const std::uint32_t index = queue_.back().label;
    queue_.pop_back();
    if (!std::exchange(labels_[index].open, false) || outdone(labels_[index])) continue;
    const std::uint32_t slot = labels_[index].node->slot;
    const auto exit =
        std::ranges::lower_bound(by_slot, slot, {}, [](const auto& entry) { return entry.first; });
    if (exit != by_slot.end() && exit->first == slot) improve(best, *exit->second);
    expand(index);
  }
}

void Search::expand(std::uint32_t index) {
  const Label from = labels_[index];
  const Fan& fan = graph_.fan(*from.node, range_);
  cut_short_ |= fan.range < kInfinity;
  for (const Link& link : fan.links) {
    if (const auto round = from.node->walk(from.joins_at, link.leaves_at)) {
      offer({link.to, link.touch, from.cost + *round + link.length, from.node->rank, link.joins_at,
             link.leaves_at, index});
    }
  }
}

void Search::offer(const Label& label) {
  if (outdone(label)) return;
  std::uint32_t index = first_label(*label.node);
  while (index != kNone && labels_[index].source != label.source) index = labels_[index].sibling;
  if (index == kNone) {
    const std::uint32_t slot = label.node->slot;
    if (slot >= by_slot_.size()) by_slot_.resize(slot + 64, kNone);
    index = static_cast<std::uint32_t>(labels_.size());
    labels_.push_back(label);
    labels_.back().sibling = std::exchange(by_slot_[slot], index);
  } else {
    Label& old = labels_[index];
    if (label.cost == old.cost && labels_[label.parent].source < labels_[old.parent].source) {
      old.parent = label.parent;
    }
    if (label.cost >= old.cost) return;
    old.cost = label.cost;
    old.parent = label.parent;
    old.open = true;
  }
  queue_.push_back({label.cost + distance(label.touch, start_), index});
  std::push_heap(queue_.begin(), queue_.end());
}

// `link` leaves the start, so the search meets it on the same arc walked the other way.
void Search::improve(Finish& best, const Link& link) const {
  const Node& node = *link.to->reverse;
  for (std::uint32_t i = first_label(node); i != kNone; i = labels_[i].sibling) {
    const auto round = node.walk(labels_[i].joins_at, node.length() - link.joins_at);
    if (!round) continue;
    const double cost = labels_[i].cost + *round + link.length;
    const auto rank = [&](std::uint32_t of) {
      return std::pair{labels_[of].node->rank, labels_[of].source};
    };
    if (cost < best.cost ||
        (cost == best.cost && best.label != kNone && rank(i) < rank(best.label))) {
      best = {cost, {}, i, &link};
    }
  }
}

// Whether it is shorter to join the arc elsewhere and walk along it, in either direction.
bool Search::outdone(const Label& label) const {
  for (std::uint32_t i = first_label(*label.node); i != kNone; i = labels_[i].sibling) {
    const Label& other = labels_[i];
    if (other.cost + std::abs(other.joins_at - label.joins_at) + kNearTie < label.cost) return true;
  }
  return false;
}

std::uint32_t Search::first_label(const Node& node) const {
  return node.slot < by_slot_.size() ? by_slot_[node.slot] : kNone;
}

Path Search::trace(const Finish& finish) const {
  Path path{start_, {}, finish.end};
  if (finish.label == kNone) return path;
  double leaves_at = finish.link->to->length() - finish.link->joins_at;
  for (std::uint32_t i = finish.label; i != kNone; i = labels_[i].parent) {
    const Label& label = labels_[i];
    path.turns.push_back(
        {label.node->reverse->orbit, label.node->walk(label.joins_at, leaves_at).value_or(0)});
    leaves_at = label.left_at;
    if (label.parent == kNone) path.end = roots_[label.source];
  }
  return path;
}

}  // namespace steersim::navigation
