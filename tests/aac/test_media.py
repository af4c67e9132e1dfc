import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from dialog.aac import media
from dialog.aac.media import read_picture, read_sound
from dialog.errors import CausetteError
from tests.aac.samples import picture, sound

SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">{}</svg>'
ELSEWHERE = "http://127.0.0.1/elsewhere"


def test_a_phone_photo_comes_out_upright_small_and_anonymous():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "PhoneMaker"  # turned a quarter; the make
    photo = read_picture(picture((2000, 1000), "JPEG", exif=exif))
    assert Image.open(io.BytesIO(photo.data)).size == (256, 512)
    assert b"PhoneMaker" not in photo.data


@pytest.mark.parametrize("kind", ["PNG", "JPEG", "GIF", "WEBP", "BMP", "TIFF"])
def test_reading_a_picture_again_changes_nothing(kind):
    once = read_picture(picture((700, 600), kind))
    assert read_picture(once.data) == once


@pytest.mark.parametrize(
    "content",
    [
        "<script>elsewhere()</script>",
        '<g onload="elsewhere()" ONCLICK="elsewhere()"/>',
        f'<image href="{ELSEWHERE}"/><use x:href="{ELSEWHERE}#a"/>',
        '<a href="javascript:elsewhere()"><path/></a>',
        f'<foreignObject><img src="{ELSEWHERE}"/></foreignObject>',
        f"<style>@import '{ELSEWHERE}';</style>",
        f"<style>a{{}}<g/>@import '{ELSEWHERE}';</style>",
        f'<path style="fill: U\\52L({ELSEWHERE})" filter="url( {ELSEWHERE})"/>',
        f'<image><set attributeName="href" to="{ELSEWHERE}"/></image>',
        '<image href="data:image/svg+xml;elsewhere"/>',
    ],
)
def test_svg_is_made_inert(content):
    cleaned = read_picture(SVG.format(content + '<circle r="3"/>').encode()).data
    assert b"elsewhere" not in cleaned
    assert b'<circle r="3" />' in cleaned


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_drawing_program_s_svg_keeps_its_drawing(encoding):
    drawing = (
        '<style>.a{fill:url(#g)}</style><use href="#p" class="a" /><text>Le café est prêt</text>'
    )
    prologue = f'<?xml version="1.0" encoding="{encoding}"?><!DOCTYPE svg [<!ENTITY ns "x">]>'
    cleaned = read_picture((prologue + SVG.format(drawing)).encode(encoding))
    assert drawing in cleaned.data.decode()


@pytest.mark.parametrize(
    "data",
    [
        b"",
        b"<html><svg/></html>",
        picture((600, 600))[:200],
        SVG.format("<g>" * 200 + "</g>" * 200).encode(),
        b'<!DOCTYPE svg [<!ENTITY a "a"><!ENTITY b "&a;&a;">]><svg>&b;</svg>',
        b'<!DOCTYPE svg [<!ENTITY a SYSTEM "other.txt">]><svg>&a;</svg>',
    ],
)
def test_what_is_not_a_plain_picture_is_refused(data):
    with pytest.raises(CausetteError):
        read_picture(data)


def test_too_many_pixels_are_refused(monkeypatch):
    monkeypatch.setattr(media, "MAX_PIXELS", 63)
    with pytest.raises(CausetteError, match="pixels"):
        read_picture(picture((8, 8)))


def test_a_sound_is_known_by_its_bytes():
    assert read_sound(sound()).type == "audio/wav"
    with pytest.raises(CausetteError, match="son illisible"):
        read_sound(b"<html>")


@given(
    st.sampled_from(["PNG", "JPEG", "GIF", "WEBP", "BMP"]),
    st.integers(0, 60),
    st.binary(max_size=4),
)
def test_a_damaged_picture_is_read_or_refused(kind, place, damage):
    data = picture(kind=kind)
    try:
        found = read_picture(data[:place] + damage + data[place + len(damage) :])
    except CausetteError:
        return
    assert max(Image.open(io.BytesIO(found.data)).size) <= media.PICTURE_SIDE
