#include "gui/replay/job.hpp"

#include <QCoreApplication>
#include <QThreadPool>

namespace steergui {
namespace {

/// It has more threads than there are kinds of job, so a long one never holds up a short one.
QThreadPool& job_pool() {
  static QThreadPool pool;
  pool.setMaxThreadCount(16);
  return pool;
}

}  // namespace

void Job::start(Work work, Say fail) {
  cancel();
  cancel_ = std::make_shared<Cancel>(false);
  job_pool().start([this, cancel = cancel_, work = std::move(work), fail = std::move(fail)] {
    std::function<void()> next;
    try {
      next = work(*cancel);
    } catch (const std::exception& error) {
      next = [fail, message = QString(error.what())] { fail(message); };
    }
    const auto deliver = [this, cancel, next = std::move(next)] {
      if (*cancel) return;
      cancel_.reset();
      next();
    };
    QMetaObject::invokeMethod(QCoreApplication::instance(), deliver, Qt::QueuedConnection);
  });
}

void Job::cancel() {
  if (cancel_) *std::exchange(cancel_, nullptr) = true;
}

void finish_jobs() { job_pool().waitForDone(); }

}  // namespace steergui
