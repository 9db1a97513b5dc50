"""A small model-written translation memory: a few frames, filled with terms of computing."""

from itertools import permutations

TERMS = {
    "数据": "데이터",
    "文件": "도큐먼트",
    "服务器": "서버",
    "线程": "스레드",
    "缓存": "캐시",
    "环境变量": "환경 변수",
    "路由器": "라우터",
}
_FRAMES = (
    ("系统已经检查了{0}和{1}。", "시스템은 {0} 및 {1}를 이미 검사했다."),
    ("{0}的管理需要{1}。", "{0}의 관리에는 {1}가 필요하다."),
    ("用户已经删除了{1}，但保留{0}。", "사용자는 {1}를 이미 삭제했지만 {0}는 보존한다."),
)
PAIRS = [
    (zh.format(a, b), ko.format(TERMS[a], TERMS[b]))
    for a, b in permutations(TERMS, 2)
    for zh, ko in _FRAMES
]
LINES = "".join(f"{zh} ||| {ko}\n" for zh, ko in PAIRS)
