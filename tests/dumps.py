"""Model-written miniatures of the public dumps, in their published shapes."""

import json


def sql(table, columns, *rows):
    declared = "".join(f"  `{name}` varbinary(255) NOT NULL,\n" for name in columns.split())
    return (
        f"-- MySQL dump\nCREATE TABLE `{table}` (\n{declared}  PRIMARY KEY (`id`)\n) ENGINE=x;\n"
        f"/*!40000 ALTER TABLE `{table}` DISABLE KEYS */;\n"
        f"INSERT INTO `{table}` VALUES {','.join(rows)};\n"
        f"/*!40000 ALTER TABLE `{table}` ENABLE KEYS */;\n"
    )


def lines(*records):
    return "".join(f"{json.dumps(record)}\n" for record in records)


# The columns are in another order than Wikimedia's, which only the CREATE TABLE tells.
PAGE = sql(
    "page",
    "page_title page_restrictions page_id page_namespace",
    "('결정_(화학)','',1,0)",
    "('블루투스','a\\'),(',2,0)",
    "('청치',NULL,3,0)",
    "('무선_이어폰','',4,0)",
    "('블루투스','',5,14)",
)
LANGLINKS = sql(
    "langlinks",
    "ll_from ll_lang ll_title",
    "(1,'zh','晶體')",
    "(2,'de','Bluetooth')",
    "(2,'en','Bluetooth')",
    "(2,'zh','藍牙')",
    "(5,'zh','Category:藍牙')",
)
REDIRECT = sql("redirect", "rd_from rd_namespace rd_title", "(3,0,'블루투스')", "(4,0,'블루투스')")
ARTICLES_XML = """<mediawiki xmlns="http://www.mediawiki.org/xml/export-0.11/">
<page><title>블루투스</title><ns>0</ns><id>2</id><revision><id>9</id><text>{{상자|a={{b}}}}
'''블루투스''' 또는 '''푸른이빨'''은&lt;ref&gt;주&lt;/ref&gt; [[전파|전파(電波)]] 규격으로, \
청치라고도 한다. 무선 이어폰에 쓴다.
== 역사 ==</text></revision></page></mediawiki>"""
WIKIDATA = (
    "[\n"
    + json.dumps(
        {
            "id": "Q1",
            "labels": {"ko": {"value": "블루투스"}, "zh-cn": {"value": "蓝牙"}},
            "aliases": {"ko": [{"value": "청치"}]},
            "sitelinks": {"enwiki": {"title": "Bluetooth"}},
        }
    )
    + ',\n{"id": "Q2", "labels": [], "aliases": []}\n]\n'
)
WIKTIONARY = lines(
    {
        "word": "전파",
        "lang_code": "ko",
        "pos": "noun",
        "forms": [{"form": "電波", "tags": ["hanja"]}],
        "senses": [{"glosses": ["a radio wave"]}],
    },
    {
        "word": "Bluetooth",
        "lang_code": "en",
        "pos": "name",
        "translations": [
            {"code": "ko", "word": "블루투스", "sense": "standard"},
            {"code": "cmn", "word": "藍牙 /蓝牙", "sense": "standard"},
            {"code": "cmn", "word": "哈拉尔", "sense": "king"},
        ],
    },
)
BASIC_DICTIONARY = """<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE LexicalResource SYSTEM "lmf.dtd">
<LexicalResource><Lexicon><LexicalEntry>
<feat att="partOfSpeech" val="명사"/><feat att="origin" val="工夫"/>
<Lemma><feat att="writtenForm" val="공부"/></Lemma>
<Sense><SenseExample><feat att="example" val="밤늦게까지 공부를 했다."/></SenseExample>
<Equivalent><feat att="language" val="일본어"/><feat att="lemma" val="勉強"/></Equivalent>
<Equivalent><feat att="language" val="중국어"/><feat att="lemma" val="学习，念书"/></Equivalent>
</Sense></LexicalEntry></Lexicon></LexicalResource>"""
OPEN_DICTIONARY = """<channel><item><wordInfo><word>수리^구조물</word>
<original_language_info><original_language>水理構造物</original_language>
<language_type>한자</language_type></original_language_info></wordInfo>
<senseInfo><pos>품사 없음</pos><cat_info><cat>건설</cat></cat_info>
<definition>물을 다루려고 만든 것.</definition>
<translation_info><translation>hydraulic structure</translation>
<language_type>영어</language_type></translation_info></senseInfo></item></channel>"""
STANDARD_DICTIONARY = """<channel><item><word_info><word>결정02</word>
<original_language_info><original_language>結晶</original_language>
<language_type>한자</language_type></original_language_info>
<pos_info><pos>명사</pos><comm_pattern_info><sense_info><cat_info><cat>화학</cat></cat_info>
<definition>원자가 가지런히 놓인 고체.</definition></sense_info></comm_pattern_info></pos_info>
</word_info></item></channel>"""
ARTICLES = """<doc id="1" url="x" title="블루투스">
블루투스

블루투스 혹은 청치는 전파(電波)를 쓰는 규격(學校)이다.
</doc>
"""
