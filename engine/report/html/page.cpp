#include "report/html/page.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace workcell {
namespace {

constexpr std::string_view kStyleSheet = R"css(
*{box-sizing:border-box;print-color-adjust:exact;-webkit-print-color-adjust:exact}
body{margin:0 auto;padding:36px 24px 64px;max-width:1048px;background:#fff;color:#1c232b;
  font:14px/1.45 Inter,Helvetica,Arial,sans-serif;overflow-wrap:anywhere}
header{display:flex;gap:24px;align-items:center;justify-content:space-between;padding-bottom:14px;
  border-bottom:2px solid #1c232b}
h1{margin:0;font-size:28px;line-height:1.2}
h2{margin:34px 0 12px;padding-bottom:5px;font-size:19px;border-bottom:1px solid #ccd2d9}
h3{margin:18px 0 2px;font-size:15px}
h2,h3{break-after:avoid}
p{margin:8px 0}
.quiet{color:#5c6672;font-size:13px}
.badge{padding:1px 8px;border-radius:4px;font-weight:600;font-size:12px;white-space:nowrap}
.good{background:#dcf3e5;color:#14693d}
.bad{background:#fde3e3;color:#b02222}
.mixed{background:#fff1cf;color:#7a5200}
.map{table-layout:fixed}
.map td,.map th{padding:7px 2px;border:2px solid #fff;text-align:center;vertical-align:middle;white-space:normal}
header .badge{padding:7px 18px;font-size:19px}
.failure,.warning{margin:12px 0;padding:9px 14px;border-left:4px solid #c92a2a;background:#fdf1f1}
.warning{border-color:#d98a00;background:#fff8e8}
.tiles{display:grid;grid-template-columns:repeat(auto-fit,minmax(180px,1fr));gap:12px;margin:18px 0}
.tile{padding:10px 14px;border:1px solid #dde2e7;border-radius:6px;break-inside:avoid}
.tile b{display:block;font-size:22px;font-weight:600}
table{width:100%;margin:8px 0;border-collapse:collapse;font-variant-numeric:tabular-nums;font-size:13px}
th,td{padding:4px 10px;border-bottom:1px solid #e6e9ed;text-align:left;vertical-align:baseline}
th{color:#5c6672;font-weight:600;border-color:#aab2bc;white-space:nowrap}
td{overflow-wrap:break-word}
tr,svg,img,.whole{break-inside:avoid}
.r{text-align:right;white-space:nowrap}
.meter{display:inline-block;width:80px;height:8px;background:#e6e9ed;border-radius:2px;overflow:hidden}
.meter i{display:block;height:100%}
.share{display:inline-block;width:46px}
.charts{display:grid;grid-template-columns:1fr 1fr}
.pictures{gap:0 12px}
svg,img{display:block;width:100%;height:auto}
img{border-radius:6px}
code,pre{font:12px/1.45 ui-monospace,"DejaVu Sans Mono",Menlo,Consolas,monospace;overflow-wrap:anywhere}
td code{overflow-wrap:break-word}
pre{margin:8px 0;padding:10px 12px;background:#f5f7f9;border-radius:6px;white-space:pre-wrap}
pre.listing{counter-reset:line}
.listing span{display:block;padding-left:44px;text-indent:-44px}
.listing span:before{counter-increment:line;content:counter(line);display:inline-block;width:44px;text-indent:0;
  color:#8a949f}
@media screen and (max-width:700px){.charts{grid-template-columns:1fr}section{overflow-x:auto}}
@page{margin:14mm}
@media print{body{max-width:none;padding:0;zoom:.7}}
)css";

std::string base64(std::string_view bytes) {
  constexpr std::string_view kDigits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (size_t start = 0; start < bytes.size(); start += 3) {
    const std::string_view group = bytes.substr(start, 3);
    uint32_t bits = 0;
    for (size_t i = 0; i < 3; ++i) bits = bits << 8 | (i < group.size() ? static_cast<uint8_t>(group[i]) : 0);
    for (size_t i = 0; i < 4; ++i) text += i <= group.size() ? kDigits[bits >> (18 - 6 * i) & 63] : '=';
  }
  return text;
}

}  // namespace

Html::Html(const std::string& text) : markup_(escapeMarkup(text)) {}

Html Html::trusted(std::string markup) {
  Html html;
  html.markup_ = std::move(markup);
  return html;
}

Html& Html::operator+=(const Html& more) {
  markup_ += more.markup_;
  return *this;
}

namespace html {

Html element(std::string_view tag, const Html& content, std::string_view style) {
  const std::string attribute = style.empty() ? "" : fmt::format(" class='{}'", style);
  return Html::trusted(fmt::format("<{0}{1}>{2}</{0}>", tag, attribute, content.markup()));
}

Html section(const std::string& title, const Html& content) {
  return content.empty() ? Html() : element("section", element("h2", title) + content) + "\n";
}

Html table(const std::vector<Row>& rows, std::string_view alignment) {
  if (rows.size() < 2) return {};
  Html body;
  for (size_t row = 0; row < rows.size(); ++row) {
    Html cells;
    for (size_t i = 0; i < rows[row].size(); ++i) {
      cells += element(row == 0 ? "th" : "td", rows[row][i], alignment.at(i) == 'r' ? "r" : "");
    }
    body += row == 0 ? element("thead", element("tr", cells)) : element("tr", cells) + "\n";
  }
  return element("table", body);
}

Html tile(const std::string& label, const std::string& value, const std::string& remark) {
  return element("div", element("div", label, "quiet") + element("b", value) + element("div", remark, "quiet"), "tile");
}

Html meter(double share) {
  if (!std::isfinite(share)) return "–";
  const std::string_view color = share >= 0.995 ? kFailureColor : share > 0.8 ? "#d98a00" : chartColor(0);
  const Html fill = Html::trusted(fmt::format("<i style='width:{:.0f}%;background:{}'></i>", 100 * share, color));
  return element("span", fill, "meter") + element("span", fmt::format("{:.0f}%", 100 * share), "share");
}

Html badge(const std::string& word, bool good) { return element("span", word, good ? "badge good" : "badge bad"); }

Html jpegImage(std::string_view bytes, const std::string& description) {
  return Html::trusted(
      fmt::format("<img alt='{}' src='data:image/jpeg;base64,{}'>\n", escapeMarkup(description), base64(bytes)));
}

Html chartGrid(const std::vector<Chart>& charts, double height) {
  Html all;
  for (const Chart& chart : charts) {
    all += Html::trusted(svgDocument({drawChart(chart, kPageWidth / 2, height)}, chart.title));
  }
  return all.empty() ? all : element("div", all, "charts");
}

std::string page(const std::string& title, const Html& body) {
  return fmt::format(
      "<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n"
      "<meta name='viewport' content='width=device-width,initial-scale=1'>\n<title>{}</title>\n<style>{}</style>\n"
      "</head>\n<body>\n{}</body>\n</html>\n",
      escapeMarkup(title), kStyleSheet, body.markup());
}

}  // namespace html
}  // namespace workcell
