#include "picture/libgd.h"

#include <gd.h>
#include <gdfontl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    JPEG_QUALITY = 92,   /* from 90 up, libgd keeps colour at full resolution */
    WEBP_LOSSLESS = 101, /* gdWebpLossless */
    WEBP_BEST = 100,
    COLOUR_SLOTS = 1024,
    QUANTISER_TABLES = 2 << 20,
    GIF_CLEAR = 0x00FFFFFF,
    WHITE = 0xFFFFFF,
};

bool fr_libgd_writes(const char *format)
{
    char name[16];
    return snprintf(name, sizeof name, "a.%s", format) > 0 && gdSupportsFileType(name, 1);
}

static const fr_colour *row_of(const fr_libgd_picture *picture, int row)
{
    return (const fr_colour *)picture->pixels + (size_t)row * (size_t)picture->width;
}

static bool is_clear_in_gif(fr_colour colour)
{
    return fr_channel(colour, FR_ALPHA) < 128;
}

static int add_colour(gdImagePtr image, fr_colour colour)
{
    int index =
        gdImageColorAllocate(image, (int)fr_channel(colour, FR_RED),
                             (int)fr_channel(colour, FR_GREEN), (int)fr_channel(colour, FR_BLUE));
    if (index >= 0 && colour == GIF_CLEAR)
        gdImageColorTransparent(image, index);
    return index;
}

static gdImagePtr true_colour_image(const fr_libgd_picture *picture, bool keep_alpha)
{
    gdImagePtr image = gdImageCreateTrueColor(picture->width, picture->height);
    if (!image)
        return NULL;

    gdImageSaveAlpha(image, keep_alpha);
    for (int row = 0; row < picture->height; row++) {
        const fr_colour *pixels = row_of(picture, row);
        for (int column = 0; column < picture->width; column++) {
            unsigned clearness = keep_alpha ? (255 - fr_channel(pixels[column], FR_ALPHA)) / 2 : 0;
            image->tpixels[row][column] = (int)(clearness << 24 | (pixels[column] & 0xFFFFFF));
        }
    }
    return image;
}

/* Only the greys in use go into the palette: a small one makes for a small, quick GIF. */
static gdImagePtr grey_image(const fr_libgd_picture *picture)
{
    gdImagePtr image = gdImageCreate(picture->width, picture->height);
    if (!image)
        return NULL;

    int index_of[256];
    memset(index_of, -1, sizeof index_of);
    const uint8_t *grey = picture->pixels;
    for (int row = 0; row < picture->height; row++) {
        unsigned char *indexes = image->pixels[row];
        for (int column = 0; column < picture->width; column++, grey++) {
            if (index_of[*grey] < 0)
                index_of[*grey] = gdImageColorAllocate(image, *grey, *grey, *grey);
            indexes[column] = (unsigned char)index_of[*grey];
        }
    }
    return image;
}

/* libgd's quantiser shifts colours even when they would all fit. NULL if they do not. */
static gdImagePtr exact_palette_image(const fr_libgd_picture *picture)
{
    gdImagePtr image = gdImageCreate(picture->width, picture->height);
    if (!image)
        return NULL;

    fr_colour colours[COLOUR_SLOTS] = {0};
    int indexes[COLOUR_SLOTS];
    for (int row = 0; row < picture->height; row++) {
        const fr_colour *pixels = row_of(picture, row);
        for (int column = 0; column < picture->width; column++) {
            fr_colour colour =
                is_clear_in_gif(pixels[column]) ? GIF_CLEAR : pixels[column] | 0xFF000000;
            size_t slot = (uint32_t)(colour * 0x9E3779B1U) >> 22;
            while (colours[slot] && colours[slot] != colour)
                slot = (slot + 1) % COLOUR_SLOTS;
            if (!colours[slot]) {
                colours[slot] = colour;
                indexes[slot] = add_colour(image, colour);
            }
            if (indexes[slot] < 0) {
                gdImageDestroy(image);
                return NULL;
            }
            image->pixels[row][column] = (unsigned char)indexes[slot];
        }
    }
    return image;
}

/* The quantiser rounds even pure black and white. An entry that mostly stands for one colour gets
 * it back: that is the colour left in the lead by Boyer and Moore's vote. */
static void restore_flat_colours(gdImagePtr image, const fr_libgd_picture *picture)
{
    struct {
        fr_colour colour;
        size_t lead, votes;
    } ballots[gdMaxColors] = {{0}};

    for (int row = 0; row < picture->height; row++) {
        const fr_colour *pixels = row_of(picture, row);
        for (int column = 0; column < picture->width; column++) {
            unsigned char index = image->pixels[row][column];
            if (!ballots[index].lead)
                ballots[index].colour = pixels[column];
            ballots[index].lead += ballots[index].colour == pixels[column] ? 1 : -1;
            ballots[index].votes++;
        }
    }
    for (int index = 0; index < gdMaxColors; index++) {
        if (ballots[index].lead * 4 <= ballots[index].votes)
            continue;
        image->red[index] = (int)fr_channel(ballots[index].colour, FR_RED);
        image->green[index] = (int)fr_channel(ballots[index].colour, FR_GREEN);
        image->blue[index] = (int)fr_channel(ballots[index].colour, FR_BLUE);
    }
}

/* libgd's quantiser can crash if memory runs out while it works. It needs a byte for each pixel. */
static bool has_room_to_quantise(const fr_libgd_picture *picture)
{
    const size_t overhead = 64;
    void *volatile room =
        malloc(((size_t)picture->width + overhead) * ((size_t)picture->height + overhead) +
               QUANTISER_TABLES);
    const bool is_there = room != NULL;
    free(room);
    return is_there;
}

static gdImagePtr reduced_palette_image(const fr_libgd_picture *picture)
{
    gdImagePtr image = true_colour_image(picture, false);
    if (!image)
        return NULL;
    if (!has_room_to_quantise(picture) || !gdImageTrueColorToPalette(image, 1, gdMaxColors - 1)) {
        gdImageDestroy(image);
        return NULL;
    }

    restore_flat_colours(image, picture);

    int clear = -1;
    for (int row = 0; row < picture->height; row++) {
        const fr_colour *pixels = row_of(picture, row);
        for (int column = 0; column < picture->width; column++) {
            if (!is_clear_in_gif(pixels[column]))
                continue;
            if (clear < 0)
                clear = add_colour(image, GIF_CLEAR);
            image->pixels[row][column] = (unsigned char)clear;
        }
    }
    return image;
}

static gdImagePtr palette_image(const fr_libgd_picture *picture)
{
    if (picture->is_grey)
        return grey_image(picture);
    gdImagePtr exact = exact_palette_image(picture);
    return exact ? exact : reduced_palette_image(picture);
}

/* Before 2.3.3 there is no lossless mode, and asking for it fails. */
static int best_webp_quality(void)
{
    long release = gdMajorVersion() * 10000L + gdMinorVersion() * 100L + gdReleaseVersion();
    return release >= 20303 ? WEBP_LOSSLESS : WEBP_BEST;
}

/* The Ptr forms, because libgd's file writers hide write errors. */
void *fr_libgd_encode(const fr_libgd_picture *picture, int *size)
{
    bool is_gif = strcmp(picture->format, "gif") == 0,
         is_webp = strcmp(picture->format, "webp") == 0;
    gdImagePtr image = is_gif ? palette_image(picture) : true_colour_image(picture, is_webp);
    if (!image)
        return NULL;

    gdImageSetResolution(image, picture->dpi, picture->dpi);

    void *bytes;
    if (is_gif)
        bytes = gdImageGifPtr(image, size);
    else if (is_webp)
        bytes = gdImageWebpPtrEx(image, size,
                                 picture->quality ? picture->quality : best_webp_quality());
    else
        bytes = gdImageJpegPtr(image, size, picture->quality ? picture->quality : JPEG_QUALITY);
    gdImageDestroy(image);
    return bytes;
}

void *fr_libgd_begin_movie(int width, int height, int *size)
{
    gdImagePtr screen = gdImageCreate(width, height);
    if (!screen)
        return NULL;
    void *bytes = gdImageGifAnimBeginPtr(screen, size, 0, 0);
    gdImageDestroy(screen);
    return bytes;
}

/* Each frame has its own colours. Told of the previous one, libgd would drop a frame just like it.
 */
void *fr_libgd_encode_frame(const fr_libgd_picture *picture, int centiseconds, int *size)
{
    gdImagePtr image = palette_image(picture);
    if (!image)
        return NULL;
    void *bytes =
        gdImageGifAnimAddPtr(image, size, 1, 0, 0, centiseconds, gdDisposalRestoreBackground, NULL);
    gdImageDestroy(image);
    return bytes;
}

void *fr_libgd_end_movie(int *size)
{
    return gdImageGifAnimEndPtr(size);
}

/* False if this libgd has no FreeType or no fontconfig, or the system no fonts. */
static bool letter_smoothly(gdImagePtr image, const char *text)
{
    const double points = image->sy * 0.36;
    gdFTStringExtra extra = {.flags = gdFTEX_FONTCONFIG};
    int box[8];
    return !gdImageStringFTEx(NULL, box, WHITE, "sans", points, 0, 0, 0, (char *)text, &extra) &&
           !gdImageStringFTEx(image, box, WHITE, "sans", points, 0, (image->sx - box[2]) / 2,
                              image->sy * 5 / 8, (char *)text, &extra);
}

bool fr_libgd_letter(const char *text, int width, int height, uint8_t *ink)
{
    gdImagePtr image = gdImageCreateTrueColor(width, height);
    if (!image)
        return false;

    if (!letter_smoothly(image, text)) {
        gdFontPtr font = gdFontGetLarge();
        gdImageString(image, font, (width - font->w * (int)strlen(text)) / 2,
                      (height - font->h) / 2, (unsigned char *)text, WHITE);
    }
    for (int row = 0; row < height; row++)
        for (int column = 0; column < width; column++)
            *ink++ = (uint8_t)image->tpixels[row][column];
    gdImageDestroy(image);
    return true;
}

void fr_libgd_free(void *bytes)
{
    gdFree(bytes);
}
