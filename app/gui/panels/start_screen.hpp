#pragma once

#include "gui/session.hpp"
#include "render/renderer.hpp"

namespace workcell {

/// The built-in scenes and robots as pictures, the recent files, and Open.
class StartScreen {
 public:
  /// Fills the window. True while it has pictures left to draw.
  bool draw(Session& session, Renderer& renderer);

 private:
  struct Card {
    std::string source;
    bool isRobot = false;
    std::string title;
    std::string description;
    std::shared_ptr<const Recording> start;  ///< until its picture is drawn
    unsigned picture = 0;
  };

  void loadCards(Background& background);
  void drawCards(Session& session, bool robots) const;

  std::vector<Card> cards_;
  bool loaded_ = false;
};

}  // namespace workcell
